import type { Anchor } from '@codeforge/contract';
import type { FileDiff, Hunk } from './parse-diff.ts';

/**
 * Returns the last match, because a file that became a symbolic link is listed twice: as deleted,
 * and then as added.
 */
export function findFileDiff(files: FileDiff[], path: string): FileDiff | undefined {
  return files.findLast((file) => file.path === path);
}

export function showsLine(file: FileDiff | undefined, line: number): boolean {
  return file?.hunks.some(({ lines }) => lines.some(({ newLine }) => newLine === line)) ?? false;
}

/**
 * Finds where a comment on these lines can be placed. Forges accept only lines of the diff, and a
 * range only within one hunk, so a longer range shrinks to the first hunk that it touches.
 */
export function findAnchor(file: FileDiff | undefined, first: number, last = first): Anchor | null {
  if (file?.content !== 'text') return null;
  for (const hunk of file.hunks) {
    const lines = hunk.lines.filter(
      ({ newLine = 0 }) => newLine >= Math.max(1, first) && newLine <= last,
    );
    const [start, end] = [lines[0]?.newLine, lines.at(-1)];
    if (!start || !end?.newLine) continue;
    const { path, oldPath } = file;
    return {
      path,
      oldPath,
      newLine: end.newLine,
      oldLine: end.oldLine,
      startLine: start < end.newLine ? start : undefined,
    };
  }
  return null;
}

/**
 * Maps a line number in the old file to the new file. Returns undefined if the diff removes the
 * line.
 */
export function followLine(hunks: Hunk[], line: number): number | undefined {
  let shift = 0;
  for (const { oldLine, newLine } of hunks.flatMap(({ lines }) => lines)) {
    if (oldLine === line) return newLine;
    if (oldLine !== undefined && oldLine > line) break;
    shift += Number(oldLine === undefined) - Number(newLine === undefined);
  }
  return line + shift;
}
