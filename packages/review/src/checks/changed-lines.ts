import type { Finding } from '@codeforge/contract';
import { truncate } from '@codeforge/runtime';
import type { FileDiff } from '../diff/parse-diff.ts';

/** Patterns see no more of a line than this, so a minified file costs them nothing extra. */
const MAX_LINE_CHARACTERS = 500;
const COMMENT = /^(#(?!\[)|\/\/|\/\*|\*)/;

export interface CodeLine {
  change: 'added' | 'removed' | 'none';
  /** Trimmed and cut. */
  code: string;
  indent: number;
  /** On the new side. For a removed line, the nearest that the diff shows, else 0. */
  line: number;
}

/** A file's hunks, without blank lines and comments: code that is commented out is removed. */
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

/** Returns a function that uses up one of the keys, and says whether there was one left. */
export function stockOf(keys: string[]): (key: string) => boolean {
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

/** Names a few, as a description is one sentence. */
export function listNames(names: string[]): string {
  const shown = names.slice(0, 3).map((name) => `"${truncate(name, 80, '…')}"`);
  return shown.join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');
}
