import { join } from 'node:path';
import which from 'which';
import type { Workspace } from '../checkout/workspace.ts';

export const LFS_FILTER = 'lfs';

/**
 * The settings of a git folder whose work tree may have LFS files. Such a git only ever reads local
 * objects: the URL leads nowhere, and overrides any in the checkout's `.lfsconfig`.
 */
export const LFS_SETTINGS = `[filter "lfs"]
\tprocess = git-lfs filter-process
\trequired = true
[lfs]
\turl = file:///dev/null
\tskipdownloaderrors = true
`;

/** Makes one git command write LFS files as their pointers. */
export const WITHOUT_LFS = { 'filter.lfs.process': '', 'filter.lfs.required': 'false' };

/** A sandbox has the host's programs at their own paths. */
export function hasGitLfs(searchPath: string): boolean {
  return which.sync('git-lfs', { path: searchPath, nothrow: true }) !== null;
}

/**
 * Git LFS borrows objects from the `lfs` folder beside each of git's alternates. The mirror keeps
 * that folder inside `objects`, which every sandbox mounts, so any folder there will do as the alternate.
 */
export function lfsAlternate({ sandbox, objects }: Workspace): string {
  return join(sandbox.locate(objects), 'info');
}
