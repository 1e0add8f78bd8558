import type { ChangesSummary } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import type { Git } from '../git/git.ts';
import { listChanges, readDiff, readPatch, summarizeChanges } from '../git/diffs.ts';
import { recordTree, type RecordOptions } from './record-tree.ts';
import type { Revision, Workspace } from './workspace.ts';

export const SNAPSHOT_REF = 'refs/codeforge/snapshot';

export const COMMITTER = {
  GIT_AUTHOR_NAME: 'CodeForge',
  GIT_AUTHOR_EMAIL: 'codeforge@localhost',
  GIT_COMMITTER_NAME: 'CodeForge',
  GIT_COMMITTER_EMAIL: 'codeforge@localhost',
};

/**
 * A task's changes, as one commit per iteration on top of its base. A pull request gets these same
 * commits, so a later push is a fast-forward.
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

export interface SnapshotOptions extends RecordOptions {
  /** The commit message, which is used only if the files have changed. */
  message: string;
  maxMb: number;
}

export const NO_CHANGES: ChangesSummary = summarizeChanges([]);

/** Makes a snapshot with no changes, for a revision that the remote already has. */
export function emptySnapshot(revision: Revision): Snapshot {
  return { ...revision, bundle: null, diff: Buffer.alloc(0) };
}

async function commitTree(
  git: Git,
  tree: string,
  parent: string,
  message: string,
): Promise<string> {
  if (tree === (await git.text(['rev-parse', `${parent}^{tree}`]))) return parent;
  return git.text(['commit-tree', tree, '-p', parent], { env: COMMITTER, input: `${message}\n` });
}

export async function takeSnapshot(
  workspace: Workspace,
  { baseBranch, baseCommit, headCommit: parent }: Revision,
  { message, maxMb, ...options }: SnapshotOptions,
): Promise<{ snapshot: Snapshot; changes: ChangesSummary }> {
  const { git } = workspace;
  const headCommit = await commitTree(git, await recordTree(workspace, options), parent, message);
  const revision = { baseBranch, baseCommit, headCommit };
  if (headCommit === baseCommit) return { snapshot: emptySnapshot(revision), changes: NO_CHANGES };

  await git.text(['update-ref', SNAPSHOT_REF, headCommit]);
  const limit = {
    bytes: maxMb * 2 ** 20,
    message: `the changes are past the limit of ${maxMb} MB (tasks.max_snapshot_mb); have the repository ignore build output`,
  };
  const bundle = await git.bytes(['bundle', 'create', '-', `${baseCommit}..${SNAPSHOT_REF}`], {
    limit,
  });
  const [diff, files] = await Promise.all([
    readPatch(git, baseCommit, headCommit, limit).catch(async (error: unknown) => {
      // The patch is too large, so it omits the contents of large files. The bundle still has them.
      if (!(error instanceof CodeForgeError && error.code === 'too_large')) throw error;
      return Buffer.from(await readDiff(git, baseCommit, headCommit));
    }),
    listChanges(git, baseCommit, headCommit),
  ]);
  return { snapshot: { ...revision, bundle, diff }, changes: summarizeChanges(files) };
}
