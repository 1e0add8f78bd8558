import type { TestRepo } from '../test-repo.ts';

/**
 * This is GitLab's limit for one file's patch. GitHub has been seen to omit patches smaller than
 * 374 KB.
 */
const MAX_PATCH_BYTES = 200 * 1024;

export interface ChangedFile {
  path: string;
  oldPath: string;
  status: string;
  /** There is no patch for a binary file, a large file, or a file that was only renamed. */
  patch?: string;
  /** The old and new numbers of every line inside a hunk. */
  lines: { old?: number; new?: number }[];
}

function linesOf(patch: string): ChangedFile['lines'] {
  const lines: ChangedFile['lines'] = [];
  const at = { old: 0, new: 0 };
  for (const line of patch.split('\n')) {
    const header = /^@@ -(\d+)\S* \+(\d+)/.exec(line);
    if (header) Object.assign(at, { old: Number(header[1]), new: Number(header[2]) });
    else if (line[0] === '+') lines.push({ new: at.new++ });
    else if (line[0] === '-') lines.push({ old: at.old++ });
    else if (line[0] === ' ') lines.push({ old: at.old++, new: at.new++ });
  }
  return lines;
}

/**
 * Computes a diff as a forge would show it. This shares no code with the product, so each checks
 * the other.
 */
export function changedFiles(repo: TestRepo, base: string, head: string): ChangedFile[] {
  const fields = repo
    .gitBytes(['diff', '--name-status', '-z', '-M', base, head])
    .toString()
    .split('\0');
  const sections = `\n${repo.gitBytes(['diff', '-M', base, head]).toString()}`
    .split('\ndiff --git ')
    .slice(1);
  const files: ChangedFile[] = [];
  while (fields.length > 1) {
    const status = fields.shift()?.[0] ?? '';
    const oldPath = fields.shift() ?? '';
    const path = status === 'R' ? (fields.shift() ?? '') : oldPath;
    // Git prints a change of type as a deletion and an addition.
    const section = sections.splice(0, status === 'T' ? 2 : 1).at(-1) ?? '';
    const start = section.indexOf('\n@@ ');
    const patch =
      start >= 0 && section.length < MAX_PATCH_BYTES ? section.slice(start + 1) : undefined;
    files.push({ path, oldPath, status, patch, lines: linesOf(patch ?? '') });
  }
  return files;
}
