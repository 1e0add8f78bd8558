import { CodeForgeError } from '@codeforge/runtime';
import type { Snapshot } from '../checkout/snapshot.ts';
import { remoteOptions } from '../git/remote.ts';
import { FETCH, fetchRefs } from './fetch-refs.ts';
import type { Mirror } from './mirror.ts';
import { branchRef } from './remote-refs.ts';

async function hasCommit({ git }: Mirror, commit: string): Promise<boolean> {
  return (await git.attempt(['cat-file', '-e', `${commit}^{commit}`])).exitCode === 0;
}

/**
 * Fetches a snapshot's base commit into the mirror. The remote is contacted even if the mirror has
 * the commit, to check that the credential is still valid.
 */
export async function fetchSnapshotBase(
  mirror: Mirror,
  snapshot: Snapshot & { baseRef?: string | null },
): Promise<void> {
  const { git, remote } = mirror;
  const needed = snapshot.bundle ? snapshot.baseCommit : snapshot.headCommit;
  await fetchRefs(mirror, [snapshot.baseRef ?? branchRef(snapshot.baseBranch)]);
  if (await hasCommit(mirror, needed)) return;
  // The branch was deleted or force-pushed. Another ref may still hold the commit.
  await git.attempt([...FETCH, '--', remote.url, needed], remoteOptions(remote));
  if (await hasCommit(mirror, needed)) return;
  throw new CodeForgeError(
    'conflict',
    `the task's base commit ${needed} is no longer on ${remote.url}; its changes can still be read from its diff`,
  );
}
