import { cleanText, truncate, withoutMentions, type Mask } from '@codeforge/runtime';
import { formatIdentity, type Identity } from './identity.ts';

const MAX_MESSAGE_CHARACTERS = 16_000;
const MAX_TRAILERS = 50;
const MAX_TRAILER_CHARACTERS = 1000;

const KEYWORD = String.raw`(?:clos(?:e[sd]?|ing)|fix(?:e[sd]|ing)?|resolv(?:e[sd]?|ing)|implement(?:s|ed|ing)?)`;
const ISSUE = String.raw`(?:[\w./-]{0,300}#\d+|GH-\d+|GL-\d+|\[issue:[\w./-]{1,300}\]|https?://\S{1,500}?/(?:issues|work_items|pull)/(?:incident/)?\d+)`;
const CLOSING_LINE = new RegExp(String.raw`(?<=\n)${KEYWORD}(?=:? +${ISSUE})`, 'gi');
const CLOSING = new RegExp(
  String.raw`\b(${KEYWORD}(?:\s*:\s*|\s+)(?:issues?\s+)?)(${ISSUE})`,
  'gi',
);
const SKIP_CI = /\[((?:skip|no)[ _-](?:ci|actions)|(?:ci|actions)[ _-]skip)\]/gi;
const TRAILER = /^(?:[A-Za-z][\w-]*|BREAKING CHANGE): \S|^Refs #\d/;

/** Keeps each reference to an issue, in a form that does not close the issue when it is merged. */
export function withoutClosingKeywords(text: string): string {
  return text.replaceAll(CLOSING_LINE, 'Refs').replaceAll(CLOSING, '$1($2)');
}

/** Splits off the last paragraph, if it consists of trailers such as `Signed-off-by: NAME`. */
export function splitTrailers(message: string): { text: string; trailers: string[] } {
  const at = message.lastIndexOf('\n\n');
  const lines = message.slice(at + 2).split(/\n(?![ \t])/);
  return at >= 0 && lines.every((line) => TRAILER.test(line))
    ? { text: message.slice(0, at), trailers: lines }
    : { text: message, trailers: [] };
}

export function withTrailers(message: string, added: string[]): string {
  const { text, trailers } = splitTrailers(message);
  const all = [...new Set([...trailers, ...added])];
  return all.length > 0 ? `${text}\n\n${all.join('\n')}` : text;
}

export function signOff(identity: Identity): string {
  return `Signed-off-by: ${formatIdentity(identity)}`;
}

/** Moves the sign-off of one identity to another. */
export function withSignOffMoved(message: string, from: Identity, to: Identity): string {
  const isMoved = (line: string): boolean =>
    line.startsWith('Signed-off-by: ') && line.endsWith(`<${from.email}>`);
  return message
    .split('\n')
    .map((line) => (isMoved(line) ? signOff(to) : line))
    .join('\n');
}

/** Joins the messages of several commits into one, with all their trailers at the end. */
export function joinMessages(messages: string[]): string {
  const parts = messages.map(splitTrailers);
  const text = parts.map((part) => part.text).join('\n\n');
  return withTrailers(
    text,
    parts.flatMap(({ trailers }) => trailers),
  );
}

/** A GitHub App's address has `[bot]@` in it, which is no mention. */
function withoutMentionsOfPeople(text: string): string {
  return withoutMentions(text).replaceAll('[bot]@\u200B', '[bot]@');
}

/**
 * Makes a model's text safe as a commit message. It then holds no known secret and no terminal
 * escape, mentions nobody, closes no issue and skips no CI. Cleaning it again changes nothing.
 */
export function cleanMessage(message: string, mask: Mask): string {
  const visible = cleanText(message).replaceAll(
    /[^\P{Cc}\n\t]|[\u200B\u202A-\u202E\u2066-\u2069]/gu,
    '',
  );
  const lines = mask(visible)
    .split('\n')
    .map((line) => line.trimEnd());
  const kept = lines.filter((line) => !/^skip-checks: ?true$/i.test(line)).join('\n');
  const { text, trailers } = splitTrailers(kept.trim());
  const ending = trailers
    .slice(0, MAX_TRAILERS)
    .map((line) => truncate(line, MAX_TRAILER_CHARACTERS));
  const bounded = `${truncate(text, MAX_MESSAGE_CHARACTERS)}\n\n${ending.join('\n')}`.trimEnd();
  return withoutMentionsOfPeople(withoutClosingKeywords(bounded).replaceAll(SKIP_CI, '($1)'));
}
