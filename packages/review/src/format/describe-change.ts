import type { FileChange } from '@codeforge/contract';
import { sha256, truncate } from '@codeforge/runtime';
import { fillTemplate } from './fill-template.ts';
import { codeSpan } from './inert-markdown.ts';

const HEADING = '## Changes';
const MAX_LISTED_FILES = 150;
const MAX_PATH_CHARACTERS = 300;
const MARKER = /\s*<!-- codeforge:description:(\w+) -->\s*$/;

const fingerprint = (text: string): string => sha256(text.replaceAll('\r', '').trim()).slice(0, 16);

/**
 * Writes a pull request's description from its diff alone. The prompt and the agent's own summary
 * are left out, because both may mention changes that were never made.
 */
export function describeChange(files: FileChange[], template?: string): string {
  const sum = (side: 'added' | 'removed'): number =>
    files.reduce((all, file) => all + file[side], 0);
  const items = files.slice(0, MAX_LISTED_FILES).map(({ path, status, added, removed }) => {
    const lines = added + removed > 0 ? ` (+${added} -${removed})` : '';
    return `- ${codeSpan(truncate(path, MAX_PATH_CHARACTERS))}: ${status}${lines}`;
  });
  if (files.length > items.length) items.push(`- … and ${files.length - items.length} more`);
  const list = [
    `${files.length} ${files.length === 1 ? 'file' : 'files'} changed, +${sum('added')} -${sum('removed')}.`,
    items.join('\n'),
    ...(template ? [] : ['---']),
    'Written by a coding agent, and opened by CodeForge. This list is made from the diff.',
  ].join('\n\n');
  const text = template ? fillTemplate(template, list, HEADING) : `${HEADING}\n\n${list}`;
  return `${text}\n\n<!-- codeforge:description:${fingerprint(text)} -->`;
}

/**
 * Says whether a description is still as we wrote it, so that replacing it loses nobody's edits.
 */
export function isOwnDescription(description: string): boolean {
  const at = description.lastIndexOf('<!-- codeforge:description:');
  return (
    at >= 0 && MARKER.exec(description.slice(at))?.[1] === fingerprint(description.slice(0, at))
  );
}

/**
 * Escapes the lines that GitLab would run as quick actions, and leaves the rest of the caller's
 * Markdown as it is.
 */
export function withoutQuickActions(markdown: string): string {
  const text = markdown.replaceAll('\r', '').trim();
  return text.replace(/^\//, '\\/').replaceAll(/\n(?=\/[a-z_]+(\s|$))/gi, '\n ');
}
