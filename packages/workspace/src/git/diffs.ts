import type { ChangesSummary, FileChange } from '@codeforge/contract';
import type { Git, GitOptions } from './git.ts';

const DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--find-renames'];
/** Git shows a larger file as binary, which keeps one dump from swamping a diff. */
const LARGE_FILES_AS_BINARY = { 'core.bigFileThreshold': '2m' };
const STATUSES: Record<string, FileChange['status']> = { A: 'added', D: 'deleted', R: 'renamed' };

/** Returns a diff for display. The checkout's `.gitattributes` cannot hide a file from the diff. */
export async function readDiff(git: Git, from: string, to: string): Promise<string> {
  const limit = { bytes: 64 * 2 ** 20, message: 'the diff is past the limit of 64 MB' };
  const diff = await git.bytes([...DIFF, from, to], { config: LARGE_FILES_AS_BINARY, limit });
  return diff.toString();
}

/** Returns a patch for `git apply`, including binary files. */
export function readPatch(
  git: Git,
  from: string,
  to: string,
  limit: GitOptions['limit'],
): Promise<Buffer> {
  return git.bytes([...DIFF, '--binary', from, to], { limit });
}

export async function listChanges(git: Git, from: string, to: string): Promise<FileChange[]> {
  // Without -z, git quotes odd names, so every file is one line in each of the two lists.
  const listing = await git.text([...DIFF, '--raw', '--numstat', from, to]);
  const counts = [...listing.matchAll(/^(\d+|-)\t(\d+|-)\t/gm)];
  return [...listing.matchAll(/^:\d+ \d+ \w+ \w+ (\w)\d*\t(?:[^\t\n]+\t)?([^\t\n]+)/gm)].map(
    ([, kind = '', path = ''], index) => ({
      path,
      status: STATUSES[kind] ?? 'modified',
      added: Number(counts[index]?.[1]) || 0,
      removed: Number(counts[index]?.[2]) || 0,
    }),
  );
}

export function summarizeChanges(files: FileChange[]): ChangesSummary {
  const count = (wanted: FileChange['status']): number =>
    files.filter(({ status }) => status === wanted).length;
  const sum = (side: 'added' | 'removed'): number =>
    files.reduce((all, file) => all + file[side], 0);
  return {
    files_modified: count('modified') + count('renamed'),
    files_created: count('added'),
    files_deleted: count('deleted'),
    diff_stats: `+${sum('added')} -${sum('removed')}`,
  };
}

/** Adds up the change summaries of several repositories. */
export function addChanges(parts: ChangesSummary[]): ChangesSummary {
  const sum = (count: (part: ChangesSummary) => number): number =>
    parts.reduce((all, part) => all + count(part), 0);
  const lines = (side: number): number =>
    sum(({ diff_stats }) => Number(diff_stats.match(/\d+/g)?.[side]));
  return {
    files_modified: sum((part) => part.files_modified),
    files_created: sum((part) => part.files_created),
    files_deleted: sum((part) => part.files_deleted),
    diff_stats: `+${lines(0)} -${lines(1)}`,
  };
}

/** Lists every changed path, unquoted. A renamed file is listed under both of its names. */
export async function listChangedPaths(git: Git, from: string, to: string): Promise<string[]> {
  const listing = await git.text([
    'diff-tree',
    '-r',
    '-z',
    '--name-only',
    '--no-renames',
    from,
    to,
  ]);
  return listing.split('\0').filter(Boolean);
}
