import { lstat, mkdir, readdir, realpath, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { hostPath } from '../git/git-paths.ts';

// These functions move files that a repository's commands wrote, with the worker's own rights. They
// follow no symbolic link, and are called only while no command runs in either folder.

/** Moves those of the paths that exist from one folder to the same places in a new one. */
export async function movePaths(from: string, to: string, paths: string[]): Promise<void> {
  const root = await realpath(from);
  for (const path of paths) {
    const parent = dirname(path) === '.' ? '' : dirname(path);
    const real = await realpath(hostPath(root, parent), 'buffer').catch(() => undefined);
    const isPlain = real?.equals(parent ? hostPath(root, parent) : Buffer.from(root));
    if (!isPlain || !(await lstat(hostPath(root, path)).catch(() => undefined))) continue;
    await mkdir(hostPath(to, parent), { recursive: true });
    await rename(hostPath(root, path), hostPath(to, path));
  }
}

/** Moves a folder's contents into another. What is there already stays, unless `replaced` names it. */
export async function mergeFolder(
  from: string,
  to: string,
  replaced: string[] = [],
  folder = '',
): Promise<void> {
  for (const name of await readdir(hostPath(from, folder), 'latin1')) {
    const path = join(folder, name);
    const [source, target] = [hostPath(from, path), hostPath(to, path)];
    const present = await lstat(target).catch(() => undefined);
    if (!present || (present.isFile() && replaced.includes(path))) await rename(source, target);
    else if (present.isDirectory() && (await lstat(source)).isDirectory())
      await mergeFolder(from, to, replaced, path);
  }
}
