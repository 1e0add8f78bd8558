import type { Git } from './git.ts';
import { isInsideTree, areAllAbsent } from './read-files.ts';
import { LISTING_LIMIT, searchNames } from './search-names.ts';

// Git follows links here within the commit's own tree, and never looks at the disk.

const MAX_LINKS = 1000;
const MAX_FOLDERS = 100;
/** A folder may be a link, and so may a folder inside it. The limit also stops link cycles. */
const MAX_LINK_DEPTH = 2;

export interface TreeFile {
  /** The path by which the file was reached, which may pass through a link. */
  path: string;
  id: string;
  bytes: number;
  isExecutable?: boolean;
}

export interface FoundFiles {
  files: TreeFile[];
  /** Links that lead out of the commit, or to nothing, or too far. */
  unfollowed: string[];
}

interface Resolved extends FoundFiles {
  folders: TreeFile[];
}

const isValidBatchPath = (path: string): boolean => isInsideTree(path) && !/[\r\n]/.test(path);

async function resolvePaths(git: Git, commit: string, paths: string[]): Promise<Resolved> {
  const found: Resolved = { files: [], folders: [], unfollowed: paths.slice(MAX_LINKS) };
  const validPaths = paths.slice(0, MAX_LINKS).filter(isValidBatchPath);
  if (validPaths.length === 0) return found;
  const output = await git.bytes(['cat-file', '--batch-check', '--follow-symlinks'], {
    input: validPaths.map((path) => `${commit}:${path}\n`).join(''),
  });
  let at = 0;
  for (const path of validPaths) {
    const end = output.indexOf('\n', at);
    const line = output.toString('utf8', at, end);
    const [, id = '', type, size] = /^(\w+) (blob|tree) (\d+)$/.exec(line) ?? [];
    // Each of these statuses is followed by text of the given length, which may contain line
    // breaks.
    const length = /^(?:symlink|dangling|loop|notdir) (\d+)$/.exec(line)?.[1];
    at = end + 1 + (length ? Number(length) + 1 : 0);
    if (type) found[type === 'blob' ? 'files' : 'folders'].push({ path, id, bytes: Number(size) });
    else if (length && !line.startsWith('notdir')) found.unfollowed.push(path);
  }
  return found;
}

/** Finds the files at or under these paths. */
export async function findFilesUnder(
  git: Git,
  commit: string,
  roots: string[],
): Promise<FoundFiles> {
  const found: FoundFiles = { files: [], unfollowed: [] };
  if (await areAllAbsent(git, commit, roots)) return found;
  let foldersLeft = MAX_FOLDERS;
  let paths = roots;
  for (let depth = 0; paths.length > 0; depth++) {
    const { files, folders, unfollowed } = await resolvePaths(git, commit, paths);
    // A link's mode does not say whether its target is executable, so assume that it is.
    found.files.push(...files.map((file) => ({ ...file, isExecutable: true })));
    found.unfollowed = found.unfollowed.concat(unfollowed);
    paths = [];
    for (const folder of folders) {
      if (depth > MAX_LINK_DEPTH || foldersLeft-- <= 0) {
        found.unfollowed.push(folder.path);
        continue;
      }
      const listing = await git.text(['ls-tree', '-r', '-z', '--long', folder.id], {
        limit: LISTING_LIMIT,
      });
      for (const entry of listing.split('\0')) {
        const [, mode, id = '', size, name] = /^(\d+) blob (\w+) +(\d+)\t(.*)$/s.exec(entry) ?? [];
        const path = `${folder.path}/${name}`;
        if (!mode || !isValidBatchPath(path)) continue;
        if (mode === '120000') paths.push(path);
        else found.files.push({ path, id, bytes: Number(size), isExecutable: mode === '100755' });
      }
    }
  }
  return found;
}

/**
 * Finds the files with one of these names, in any folder and ignoring case, outermost first. See
 * `searchNames` for `memoFile`.
 */
export async function findFilesNamed(
  git: Git,
  commit: string,
  names: string[],
  memoFile?: string,
): Promise<FoundFiles> {
  const paths = await searchNames(git, commit, names, memoFile);
  const depthOf = (path: string): number => path.split('/').length;
  return resolvePaths(
    git,
    commit,
    paths.toSorted((a, b) => depthOf(a) - depthOf(b)),
  );
}
