import { CommitTree } from './commit-tree.ts';
import type { Git } from './git.ts';

const MAX_FILES = 1000;
const MAX_FILE_BYTES = 2 * 2 ** 20;
const MAX_TOTAL_BYTES = 48 * 2 ** 20;

export function isInsideTree(path: string): boolean {
  return (
    path.length <= 1000 &&
    !path.includes('\0') &&
    path.split('/').every((part) => !['', '.', '..'].includes(part))
  );
}

/** Reads those of the paths that are ordinary files in a commit. A symbolic link is never followed. */
export async function readFilesAt(
  git: Git,
  commit: string,
  paths: string[],
): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  const wanted = [...new Set(paths)].filter(isInsideTree).slice(0, MAX_FILES);
  if (wanted.length === 0) return files;
  await using tree = new CommitTree(git, commit);
  let remainingBytes = MAX_TOTAL_BYTES;
  for (const path of wanted) {
    const entry = await tree.find(path);
    if (entry?.type !== 'file') continue;
    const blob = await git.objects.read(entry.id, Math.min(MAX_FILE_BYTES, remainingBytes));
    if (blob.status !== 'read') continue;
    files.set(path, blob.content);
    remainingBytes -= blob.content.length;
  }
  return files;
}

/** Reads files whose ids and sizes are known, and gives their contents by path. */
export async function readBlobs(
  git: Git,
  entries: { id: string; path: string; bytes: number }[],
): Promise<Map<string, Buffer>> {
  const blobs = await Promise.all(entries.map(({ id, bytes }) => git.objects.read(id, bytes)));
  return new Map(
    entries.flatMap(({ path }, index) => {
      const blob = blobs[index];
      return blob?.status === 'read' ? [[path, blob.content]] : [];
    }),
  );
}

/** Returns true if a commit certainly has none of these paths. The check saves a git process. */
export async function areAllAbsent(git: Git, commit: string, paths: string[]): Promise<boolean> {
  if (paths.length === 0 || !paths.every(isInsideTree)) return false;
  await using tree = new CommitTree(git, commit);
  for (const path of paths) if (await tree.find(path)) return false;
  return true;
}

/** Lists what a commit has at these paths or under them, links and large files included. */
export async function listFilesAt(git: Git, commit: string, paths: string[]): Promise<string[]> {
  if (await areAllAbsent(git, commit, paths)) return [];
  const args = ['ls-tree', '-r', '-z', '--name-only', '--full-tree', commit, '--', ...paths];
  return (await git.text(args)).split('\0').filter(Boolean);
}

export function readTreeId(git: Git, commit: string): Promise<string> {
  return git.text(['rev-parse', `${commit}^{tree}`]);
}
