import { CodeForgeError } from '@codeforge/runtime';
import type { Snapshot } from '../checkout/snapshot.ts';
import { listRemoteParents } from '../commits/merged-commits.ts';
import { remoteOptions } from '../git/remote.ts';
import { FETCH, fetchRefs } from './fetch-refs.ts';
import type { Mirror } from './mirror.ts';
import { branchRef } from './remote-refs.ts';

async function hasCommit({ git }: Mirror, commit: string): Promise<boolean> {
  return (await git.attempt(['cat-file', '-e', `${commit}^{commit}`])).exitCode === 0;
}

/**
 * Fetches a snapshot's base, and the commits that it merged, into the mirror. The remote is contacted
 * even if the mirror has them, to check that the credential is still valid.
 */
export async function fetchSnapshotBase(
  mirror: Mirror,
  snapshot: Snapshot & { baseRef?: string | null },
): Promise<void> {
  await fetchRefs(mirror, [snapshot.baseRef ?? branchRef(snapshot.baseBranch)]);
  for (const needed of snapshot.bundle ? listRemoteParents(snapshot) : [snapshot.headCommit])
    await fetchCommit(mirror, needed);
}

async function fetchCommit(mirror: Mirror, needed: string): Promise<void> {
  const { git, remote } = mirror;
  if (await hasCommit(mirror, needed)) return;
  // The commit is of another branch, or its own was deleted or force-pushed.
  await git.attempt([...FETCH, '--', remote.url, needed], remoteOptions(remote));
  if (await hasCommit(mirror, needed)) return;
  throw new CodeForgeError(
    'conflict',
    `the task's base commit ${needed} is no longer on ${remote.url}; its changes can still be read from its diff`,
  );
}
