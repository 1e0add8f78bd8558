import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { rewriteFiles, type WriteLfsFiles } from '../checkout/convert-files.ts';
import { IndexFile, type IndexEntry } from '../checkout/index-file.ts';
import { mainTree } from '../checkout/work-tree.ts';
import type { Workspace } from '../checkout/workspace.ts';
import { showPath } from '../git/git-paths.ts';
import { hasGitLfs, lfsAlternate } from './lfs-filter.ts';
import { MAX_POINTER_BYTES, readPointers, type LfsFile } from './lfs-pointer.ts';
import { hasLfsObject } from './lfs-store.ts';

export const NO_GIT_LFS = 'git-lfs is not installed on the worker';

async function smudge(workspace: Workspace, files: (IndexEntry & LfsFile)[]): Promise<void> {
  const { sandbox, objects, privateGit } = workspace;
  const alternates = [sandbox.locate(objects), lfsAlternate(workspace), ''].join('\n');
  await writeFile(join(privateGit.source, 'objects/info/alternates'), alternates);
  const current = (await IndexFile.read(join(privateGit.source, 'index'))).listFiles();
  const bytesOnDisk = new Map(current.map(({ path, bytes }) => [path, bytes]));
  const pointers = files.filter(
    ({ path, size }) => size < MAX_POINTER_BYTES || bytesOnDisk.get(path) !== size,
  );
  await rewriteFiles(mainTree(workspace), pointers, {
    'lfs.fetchinclude': '',
    'lfs.fetchexclude': '',
  });
  // Git LFS copies each object that it borrows, which would double the checkout's size.
  await rm(join(privateGit.source, 'lfs'), { recursive: true, force: true });
}

/** Replaces pointers with their files, and fetches the objects that the mirror lacks. */
export async function writeLfsFiles(
  workspace: Workspace,
  entries: IndexEntry[],
): ReturnType<WriteLfsFiles> {
  if (entries.length === 0) return { notPointers: [], notCarried: [] };
  const { git, sandbox, objects, sources } = workspace;
  const pointers = await readPointers(
    git,
    entries.map(({ id }) => id),
  );
  const files = entries.flatMap((entry) => {
    const pointer = pointers.get(entry.id);
    return pointer ? [{ ...entry, ...pointer }] : [];
  });
  const isInstalled = hasGitLfs(sandbox.searchPath);
  const isStored = (file: LfsFile): boolean => isInstalled && hasLfsObject(objects.source, file);
  const wanted = files.filter((file) => !isStored(file));
  const problem = isInstalled
    ? wanted.length > 0 && (await sources?.fetchLfsFiles(wanted))
    : NO_GIT_LFS;
  const missing = new Set(wanted.filter((file) => !isStored(file)));
  const stored = files.filter((file) => !missing.has(file));
  if (stored.length > 0) await smudge(workspace, stored);
  return {
    notPointers: entries.filter(({ id, bytes }) => !pointers.has(id) && bytes > 0),
    notCarried: [...missing].map(({ path }) => ({
      kind: 'lfs',
      path: showPath(path),
      reason: `it is only an LFS pointer: ${problem || 'its object was not fetched'}`,
      is_lost: false,
    })),
  };
}
