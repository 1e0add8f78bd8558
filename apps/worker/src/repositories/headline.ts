import { cleanText, truncate } from '@codeforge/runtime';

const MAX_CHARACTERS = 72;

/** Shortens the first line of a prompt or a commit message to a pull request title. */
export function headline(prompt: string): string {
  const line = /[^\s#].*/.exec(cleanText(prompt))?.[0] ?? 'Changes';
  return truncate(line.replaceAll(/\s+/g, ' ').trim(), MAX_CHARACTERS, '…');
}
