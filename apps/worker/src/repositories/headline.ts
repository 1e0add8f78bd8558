import { cleanText, truncate } from '@codeforge/runtime';

const MAX_CHARACTERS = 72;

/** Shortens a prompt's first line to a commit subject or a pull request title. */
export function headline(prompt: string): string {
  const line = /[^\s#].*/.exec(cleanText(prompt))?.[0] ?? 'Changes';
  return truncate(line.replaceAll(/\s+/g, ' ').trim(), MAX_CHARACTERS, '…');
}
