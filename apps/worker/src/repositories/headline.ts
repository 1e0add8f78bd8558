import { cleanText, truncate } from '@codeforge/runtime';

const MAX_CHARACTERS = 72;

/** A prompt's first line, as a commit's subject or a pull request's title. */
export function headline(prompt: string): string {
  const line = /[^\s#].*/.exec(cleanText(prompt))?.[0] ?? 'Changes';
  return truncate(line.replaceAll(/\s+/g, ' ').trim(), MAX_CHARACTERS, '…');
}
