import type { ChangesSummary } from '@codeforge/contract';
import { CodeForgeError, allEnded } from '@codeforge/runtime';
import { identityVariables } from '../commits/identity.ts';
import { findComparisonBase, isInHistory } from '../commits/merged-commits.ts';
import {
  recordCommits,
  type AgentPosition,
  type CommitOptions,
} from '../commits/record-commits.ts';
import type { Git } from '../git/git.ts';
import { listChanges, readDiff, readPatch, summarizeChanges } from '../git/diffs.ts';
import { writeRef } from '../git/write-ref.ts';
import { gatherLfsObjects } from '../lfs/bundled-objects.ts';
import { recordTree, type RecordOptions } from './record-tree.ts';
import type { Revision, Workspace } from './workspace.ts';

export const SNAPSHOT_REF = 'refs/codeforge/snapshot';

export const COMMITTER = identityVariables();

/**
 * A task's changes, as commits on top of its base. An iteration only adds to them, so a later push is
 * a fast-forward.
 */
export interface Snapshot extends Revision {
  /** A git bundle of the commits that the remote lacks. Null when there are none. */
  bundle: Buffer | null;
  /** A patch that `git apply` takes, binary files included. */
  diff: Buffer;
  /** The snapshots of the task's extra repositories. */
  extras?: ExtraSnapshot[];
}

export interface ExtraSnapshot extends Omit<Snapshot, 'extras'> {
  name: string;
  repoUrl: string;
}

export type SnapshotOptions = RecordOptions & CommitOptions;

export const NO_CHANGES: ChangesSummary = summarizeChanges([]);

/** Makes a snapshot with no changes, for a revision that the remote already has. */
export function emptySnapshot(revision: Revision): Snapshot {
  return { ...revision, bundle: null, diff: Buffer.alloc(0) };
}

/** Once the base branch is merged in, its commits are no longer the task's changes. */
async function moveBase(
  git: Git,
  baseCommit: string,
  baseTip: string | undefined,
  merged: string[],
): Promise<string> {
  for (const commit of merged) {
    const isOfBase = baseTip && (await isInHistory(git, commit, baseTip));
    if (isOfBase && (await isInHistory(git, baseCommit, commit))) return commit;
  }
  return baseCommit;
}

export async function takeSnapshot(
  workspace: Workspace,
  start: Revision,
  options: SnapshotOptions,
): Promise<{ snapshot: Snapshot; changes: ChangesSummary; position: AgentPosition }> {
  const { git } = workspace;
  const { baseBranch } = start;
  const { maxMb, offered = {}, mergedBefore = [] } = options;
  const tree = recordTree(workspace, options);
  const { headCommit, merged, position } = await recordCommits(
    workspace,
    start.headCommit,
    tree,
    options,
  );
  const baseCommit = await moveBase(
    git,
    start.baseCommit,
    offered[baseBranch] ?? mergedBefore[0],
    merged,
  );
  const revision = { baseBranch, baseCommit, headCommit };
  if (headCommit === baseCommit)
    return { snapshot: emptySnapshot(revision), changes: NO_CHANGES, position };

  await writeRef(workspace.privateGit.source, SNAPSHOT_REF, headCommit);
  const limit = {
    bytes: maxMb * 2 ** 20,
    message: `the changes are past the limit of ${maxMb} MB (tasks.max_snapshot_mb); have the repository ignore build output`,
  };
  const range = [SNAPSHOT_REF, ...[baseCommit, ...merged, ...mergedBefore].map((id) => `^${id}`)];
  const lfsRefs = await gatherLfsObjects(workspace, range, limit);
  const bundling = git.bytes(['bundle', 'create', '-', ...range, ...lfsRefs], { limit });
  // Without a merge the changes are those since the base, so the diffs need not wait for the bundle.
  const from = [...merged, ...mergedBefore].every((id) => id === baseCommit)
    ? baseCommit
    : await findComparisonBase(git, baseCommit, { ...revision, bundle: await bundling });
  const [bundle, diff, files] = await allEnded([
    bundling,
    readPatch(git, from, headCommit, limit).catch(async (error: unknown) => {
      // The patch is too large, so it omits the contents of large files. The bundle still has them.
      if (!(error instanceof CodeForgeError && error.code === 'too_large')) throw error;
      return Buffer.from(await readDiff(git, from, headCommit));
    }),
    listChanges(git, from, headCommit),
  ]);
  return { snapshot: { ...revision, bundle, diff }, changes: summarizeChanges(files), position };
}
