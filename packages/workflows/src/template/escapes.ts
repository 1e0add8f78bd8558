import { tryParseJson, withoutMentions } from '@codeforge/runtime/basics';
import { toRepoUrl } from './functions.ts';
import type { Escape, Insertion } from './render.ts';
import { templateError } from './values.ts';

const IN_HOST = /^[a-z]+:\/\/[^/?#]*$/i;

/**
 * A URL parser reads ".." as the parent folder however it is escaped, so such values are rejected.
 */
function encodeSegment(text: string): string {
  if (/^\.\.?$/.test(text)) throw templateError('a value in a URL may not be "." or ".."');
  return encodeURIComponent(text.toWellFormed());
}

/** A value that the template has encoded itself is decoded, so that it is not encoded twice. */
function decoded({ text, call }: Insertion): string {
  const isEncoded = call?.name === 'urlEncode' || call?.name === 'urlquery';
  return isEncoded ? decodeURIComponent(text.replaceAll('+', ' ')) : text;
}

export const inPath: Escape = (insertion) =>
  insertion.call?.name === 'repoPath' ? insertion.text : encodeSegment(decoded(insertion));

/** A URL cannot begin with a bare host, so there `repoHost` comes with its scheme. */
export const withScheme: Escape = ({ text, before, call }) =>
  before === '' && call?.name === 'repoHost' ? toRepoUrl(call.args[0]).origin : text;

/**
 * A value at the start of a URL is used as its base. Any other value is kept within its own part of
 * the URL.
 */
export const inUrl: Escape = (insertion) => {
  const { text, before } = insertion;
  if (before === '')
    return withScheme(insertion)
      .trim()
      .replace(/^([a-z]+:\/\/[^/]+)\/$/i, '$1');
  if (!IN_HOST.test(before)) return inPath(insertion);
  // A value directly after a complete host name could only change the host, so it is rejected.
  if (/^[\w.:[\]-]*$/.test(text) && /[/.:-]$/.test(before)) return text;
  throw templateError("a value stands in the URL's host; put a slash before it");
};

export const inHeader: Escape = ({ text }) => {
  if (/^[\t -~]*$/.test(text)) return text;
  throw templateError('a value for a header holds a line break or a character outside ASCII');
};

/**
 * Inside quotes, a value is escaped as part of that string. Elsewhere it becomes one JSON value.
 */
export const inJson: Escape = ({ text, before }) => {
  const isInString = before.replaceAll(/\\.|[^"]/gs, '').length % 2 === 1;
  if (isInString) return JSON.stringify(text).slice(1, -1);
  return tryParseJson(text) === undefined ? JSON.stringify(text) : text;
};

/**
 * Escapes values for a body that has no content type. Such a body is sent as JSON if it parses as
 * JSON.
 */
export const inJsonOrText: Escape = (insertion) =>
  /^\s*[{[]/.test(insertion.before) ? inJson(insertion) : insertion.text;

export const inForm: Escape = (insertion) => encodeURIComponent(decoded(insertion).toWellFormed());

/** Escaping these three characters keeps mentions and disguised links out of Slack's text. */
export const inSlack: Escape = ({ text }) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const inXml: Escape = (insertion) =>
  insertion.call?.name === 'html'
    ? insertion.text
    : inSlack(insertion).replaceAll('"', '&quot;').replaceAll("'", '&apos;');

export const inTitle: Escape = ({ text }) => withoutMentions(text.replaceAll(/\s+/g, ' '));
