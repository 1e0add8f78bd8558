import { CodeForgeError } from '@codeforge/runtime';
import { COMMITTER, type Snapshot } from '../checkout/snapshot.ts';
import type { Revision } from '../checkout/workspace.ts';
import { mergeTrees } from '../commits/merged-commits.ts';
import { unbundle } from '../git/unbundle.ts';
import { storeBundledLfsObjects } from '../lfs/bundled-objects.ts';
import { isAncestor, type Mirror } from './mirror.ts';

export type Merge =
  { status: 'merged'; revision: Revision } | { status: 'conflict'; paths: string[] };

/** Merges a snapshot into a revision. The mirror must have the revision and the snapshot's base. */
export async function mergeSnapshot(
  mirror: Mirror,
  ours: Revision,
  theirs: Snapshot,
  message: string,
): Promise<Merge> {
  const { git } = mirror;
  if (theirs.bundle) await unbundle(git, theirs.bundle);
  await storeBundledLfsObjects(git, mirror.dir, theirs.bundle);
  if (await isAncestor(mirror, theirs.headCommit, ours.headCommit))
    return { status: 'merged', revision: ours };

  const heads = [ours.headCommit, theirs.headCommit];
  const {
    tree,
    conflicts: paths,
    isClean,
  } = await mergeTrees(git, ours.headCommit, theirs.headCommit);
  if (!tree) {
    const problem = 'the workspaces cannot be merged, which takes git 2.38 and a shared history';
    throw new CodeForgeError('run_failed', problem);
  }
  if (!isClean) return { status: 'conflict', paths };

  const parents = heads.flatMap((head) => ['-p', head]);
  const headCommit = await git.text(['commit-tree', tree, ...parents, '-m', message], {
    env: COMMITTER,
  });
  // Use the newer base, so that commits which the branch gained meanwhile do not count as changes.
  const isNewer =
    theirs.baseBranch === ours.baseBranch &&
    (await isAncestor(mirror, ours.baseCommit, theirs.baseCommit));
  const { baseCommit } = isNewer ? theirs : ours;
  return { status: 'merged', revision: { baseBranch: ours.baseBranch, baseCommit, headCommit } };
}
