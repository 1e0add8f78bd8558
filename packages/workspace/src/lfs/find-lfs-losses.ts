import type { NotCarried } from '@codeforge/contract';
import type { Workspace } from '../checkout/workspace.ts';
import { showPath } from '../git/git-paths.ts';
import { OTHER_LFS_SERVER, readLfsConfig } from './lfs-config.ts';
import { hasGitLfs } from './lfs-filter.ts';
import { readPointers } from './lfs-pointer.ts';
import { findLfsStore } from './lfs-store.ts';
import { NO_GIT_LFS } from './write-lfs-files.ts';
import { EMPTY_BLOB } from '../checkout/staged-changes.ts';

/** Lists the changed LFS files that whoever clones the branch would not get. */
export async function findLfsLosses(
  workspace: Workspace,
  baseCommit: string,
  changed: { path: string; id: string }[],
): Promise<NotCarried[]> {
  const { git, sandbox, sources } = workspace;
  const files = changed.filter(({ id }) => id !== EMPTY_BLOB);
  if (files.length === 0) return [];
  const ids = files.map(({ id }) => id);
  const [pointers, { hasOtherServer }] = await Promise.all([
    readPointers(git, ids),
    readLfsConfig(git, baseCommit, sources?.remoteUrl),
  ]);
  // A pointer that the mirror has was committed before, so its file was only moved or merged.
  const known = await git.text(['cat-file', '--batch-check=%(objectname)'], {
    env: { GIT_OBJECT_DIRECTORY: sandbox.locate(workspace.objects) },
    input: `${ids.join('\n')}\n`,
  });
  const committed = new Set(known.split('\n'));

  function findProblem(id: string): string | undefined {
    const pointer = pointers.get(id);
    if (!pointer)
      return hasGitLfs(sandbox.searchPath)
        ? undefined
        : `it was committed whole, and not to LFS: ${NO_GIT_LFS}`;
    if (!findLfsStore(workspace, pointer))
      return committed.has(id) ? undefined : 'it is a pointer to an LFS object that is missing';
    return hasOtherServer
      ? `its LFS object is not where clones look: ${OTHER_LFS_SERVER}`
      : undefined;
  }

  return files.flatMap(({ path, id }) => {
    const reason = findProblem(id);
    return reason ? [{ kind: 'lfs', path: showPath(path), reason, is_lost: true }] : [];
  });
}
