import type { Finding } from '@codeforge/contract';
import { truncate } from '@codeforge/runtime';
import type { FileDiff } from '../diff/parse-diff.ts';

/**
 * Lines are cut to this length before any pattern sees them, so a minified file costs no extra
 * time.
 */
const MAX_LINE_CHARACTERS = 500;
const COMMENT = /^(#(?!\[)|\/\/|\/\*|\*)/;

export interface CodeLine {
  change: 'added' | 'removed' | 'none';
  /** The line's text, trimmed and cut to `MAX_LINE_CHARACTERS`. */
  code: string;
  indent: number;
  /**
   * The line's number in the new file. A removed line gets the nearest number that the diff shows,
   * or 0.
   */
  line: number;
}

/**
 * A file's hunks without blank lines and comments, so code that was commented out counts as
 * removed.
 */
export interface ChangedFile extends Pick<FileDiff, 'path' | 'oldPath' | 'status'> {
  hunks: CodeLine[][];
  added: CodeLine[];
  removed: CodeLine[];
}

export function readChanges({ path, oldPath, status, hunks }: FileDiff): ChangedFile {
  const read = hunks.map(({ lines }) => {
    let nearest = lines.find(({ newLine }) => newLine)?.newLine ?? 0;
    return lines.flatMap(({ oldLine, newLine, text }): CodeLine[] => {
      nearest = newLine ?? nearest;
      const code = truncate(text.trim(), MAX_LINE_CHARACTERS, '').trimEnd();
      if (!code || COMMENT.test(code)) return [];
      const change = newLine === undefined ? 'removed' : oldLine === undefined ? 'added' : 'none';
      return [{ change, code, indent: text.length - text.trimStart().length, line: nearest }];
    });
  });
  const having = (wanted: CodeLine['change']): CodeLine[] =>
    read.flat().filter(({ change }) => change === wanted);
  return { path, oldPath, status, hunks: read, added: having('added'), removed: having('removed') };
}

/**
 * Returns a function that takes one occurrence of a key from the list, and says whether one was
 * left.
 */
export function createMultiset(keys: string[]): (key: string) => boolean {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (key) => {
    const count = counts.get(key) ?? 0;
    if (count > 0) counts.set(key, count - 1);
    return count > 0;
  };
}

export function flag(check: string, file: string, description: string, at?: CodeLine): Finding {
  const quote = at?.change === 'added' ? { quote: at.code } : {};
  return { check, severity: 'major', file, line: at?.line ?? 0, description, ...quote };
}

/** Lists at most three names, because a finding's description is one sentence. */
export function listNames(names: string[]): string {
  const shown = names.slice(0, 3).map((name) => `"${truncate(name, 80, '…')}"`);
  return shown.join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');
}
