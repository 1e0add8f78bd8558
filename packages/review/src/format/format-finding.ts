import type { Anchor, Finding } from '@codeforge/contract';
import type { ForgeTraits } from '@codeforge/forge';
import { truncate } from '@codeforge/runtime';
import { codeBlock, codeSpan, fenceFor, inertMarkdown } from './inert-markdown.ts';

export const MAX_FIELD_CHARACTERS = 8000;
const MAX_PATH_CHARACTERS = 300;
/** GitLab allows a suggestion to cover at most this many lines above the commented line. */
const MAX_SUGGESTED_LINES = 100;

export function formatPath(path: string, line = 0): string {
  return codeSpan(truncate(path, MAX_PATH_CHARACTERS) + (line > 0 ? `:${line}` : ''));
}

/** The replacement is not escaped, because the forge will commit it byte for byte. */
function suggestionBlock(replacement: string, tag: string): string {
  const fence = fenceFor(replacement);
  return `${fence}${tag}\n${replacement.replace(/\n$/, '')}\n${fence}`;
}

function formatText(
  lead: string,
  { severity, description, suggestion }: Finding,
  max: number,
): string[] {
  // `inertMarkdown` puts a line break before a fence, so the fence stays on its own line after the
  // label.
  const parts = [`**[${severity.toUpperCase()}]**${lead} ${inertMarkdown(description, max)}`];
  if (suggestion?.trim()) parts.push(`**Suggestion:** ${inertMarkdown(suggestion, max)}`);
  return parts;
}

function plainReplacement({ replacement }: Finding, max: number): string[] {
  return replacement && replacement.length <= max
    ? [codeBlock(replacement.replace(/\n$/, ''))]
    : [];
}

export function formatComment(finding: Finding, anchor: Anchor, traits: ForgeTraits): string {
  const { replacement = '' } = finding;
  const lineCount = anchor.newLine - (anchor.startLine ?? anchor.newLine) + 1;
  const canSuggest =
    anchor.isReplaceable &&
    replacement.length <= MAX_FIELD_CHARACTERS &&
    lineCount <= MAX_SUGGESTED_LINES;
  const code = canSuggest
    ? [suggestionBlock(replacement, traits.suggestionTag(lineCount))]
    : plainReplacement(finding, MAX_FIELD_CHARACTERS);
  return [...formatText('', finding, MAX_FIELD_CHARACTERS), ...code].join('\n\n');
}

/** Formats a finding for the summary's list, with its file and line. */
export function formatListed(finding: Finding, maxFieldCharacters: number): string {
  const place = finding.file ? ` ${formatPath(finding.file, finding.line)}` : '';
  return [
    ...formatText(place, finding, maxFieldCharacters),
    ...plainReplacement(finding, maxFieldCharacters),
  ].join('\n\n');
}
