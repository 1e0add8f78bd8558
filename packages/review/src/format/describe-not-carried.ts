import type { NotCarried } from '@codeforge/contract';
import { truncate } from '@codeforge/runtime';
import { withoutSection } from './describe-verification.ts';
import { codeSpan } from './inert-markdown.ts';

const START = '<!-- codeforge:not-carried -->';
const END = '<!-- /codeforge:not-carried -->';
/** This leaves room for the verification under GitHub's 65,536 characters. */
const MAX_DESCRIPTION_CHARACTERS = 60_000;
const MAX_LISTED = 20;
const MAX_PATH_CHARACTERS = 120;
const MAX_REASON_CHARACTERS = 240;

/** Lists paths with their reasons in Markdown. A reason may quote a server, so it is code too. */
export function listNotCarriedFiles(files: NotCarried[]): string {
  const lines = files.slice(0, MAX_LISTED).map(({ repo, path, reason }) => {
    const place = codeSpan(truncate(path, MAX_PATH_CHARACTERS, '…'));
    const why = codeSpan(truncate(reason, MAX_REASON_CHARACTERS, '…'));
    return `- ${place}${repo ? ` in ${codeSpan(repo)}` : ''}: ${why}`;
  });
  return [...lines, ...(files.length > MAX_LISTED ? ['- and more'] : [])].join('\n');
}

export function withoutNotCarriedSection(description: string): string {
  return withoutSection(description, START, END);
}

/** Replaces the section of a pull request's description that names what its commits could not carry. */
export function withNotCarriedSection(description: string, files: NotCarried[]): string {
  const rest = withoutNotCarriedSection(description);
  if (files.length === 0) return rest;
  const lead = files.some(({ is_lost }) => is_lost)
    ? '**This change is incomplete.** Some of what was changed is missing from it, or is in the wrong form.'
    : 'The change was made without these files.';
  const list = listNotCarriedFiles(files);
  const fits = rest.length + list.length <= MAX_DESCRIPTION_CHARACTERS;
  const section = [START, '## Not carried', lead, fits ? list : 'The task lists the files.', END];
  return [rest, ...section].filter(Boolean).join('\n\n');
}
