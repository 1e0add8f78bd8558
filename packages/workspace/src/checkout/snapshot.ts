import type { ChangesSummary } from '@codeforge/contract';
import type { Git } from '../git/git.ts';
import { recordTree } from './record-tree.ts';
import type { Revision, Workspace } from './workspace.ts';

export const SNAPSHOT_REF = 'refs/codeforge/snapshot';

export const COMMITTER = {
  GIT_AUTHOR_NAME: 'CodeForge',
  GIT_AUTHOR_EMAIL: 'codeforge@localhost',
  GIT_COMMITTER_NAME: 'CodeForge',
  GIT_COMMITTER_EMAIL: 'codeforge@localhost',
};

const DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--find-renames'];
/** Git shows a larger file as binary, which keeps one dump from swamping a diff. */
const LARGE_FILES_AS_BINARY = { 'core.bigFileThreshold': '2m' };

/** All that a task changed, as one commit on top of its base. */
export interface Snapshot extends Revision {
  /** Holds the head commit. Null when nothing changed. */
  bundle: Buffer | null;
  /** A patch that `git apply` takes, binary files included. */
  diff: Buffer;
}

/** A diff for reading. The checkout's `.gitattributes` cannot hide a file from it. */
export async function readDiff(git: Git, from: string, to: string): Promise<string> {
  const limit = { bytes: 64 * 2 ** 20, message: 'the diff is past the limit of 64 MB' };
  const diff = await git.bytes([...DIFF, from, to], { config: LARGE_FILES_AS_BINARY, limit });
  return diff.toString();
}

async function summarizeChanges(git: Git, from: string, to: string): Promise<ChangesSummary> {
  // Without -z, git quotes odd names, so every file is one line.
  const listing = await git.text([...DIFF, '--raw', '--numstat', from, to]);
  const kinds = [...listing.matchAll(/^:\d+ \d+ \w+ \w+ (\w)/gm)].map(([, kind]) => kind);
  const counts = [...listing.matchAll(/^(\d+)\t(\d+)\t/gm)];
  const sum = (column: number): number => counts.reduce((all, row) => all + Number(row[column]), 0);
  const created = kinds.filter((kind) => kind === 'A').length;
  const deleted = kinds.filter((kind) => kind === 'D').length;
  return {
    files_modified: kinds.length - created - deleted,
    files_created: created,
    files_deleted: deleted,
    diff_stats: `+${sum(1)} -${sum(2)}`,
  };
}

export const NO_CHANGES: ChangesSummary = {
  files_modified: 0,
  files_created: 0,
  files_deleted: 0,
  diff_stats: '+0 -0',
};

export async function takeSnapshot(
  workspace: Workspace,
  { baseBranch, baseCommit }: Omit<Revision, 'headCommit'>,
  maxMb: number,
): Promise<{ snapshot: Snapshot; changes: ChangesSummary }> {
  const { git } = workspace;
  const base = { baseBranch, baseCommit };
  const tree = await recordTree(workspace);
  if (tree === (await git.text(['rev-parse', `${baseCommit}^{tree}`]))) {
    const snapshot = { ...base, headCommit: baseCommit, bundle: null, diff: Buffer.alloc(0) };
    return { snapshot, changes: NO_CHANGES };
  }

  const commit = ['commit-tree', tree, '-p', baseCommit, '-m', 'Work so far'];
  const headCommit = await git.text(commit, { env: COMMITTER });
  await git.text(['update-ref', SNAPSHOT_REF, headCommit]);
  const limit = {
    bytes: maxMb * 2 ** 20,
    message: `the changes are past the limit of ${maxMb} MB (tasks.max_snapshot_mb); have the repository ignore build output`,
  };
  const bundle = await git.bytes(['bundle', 'create', '-', `${baseCommit}..${SNAPSHOT_REF}`], {
    limit,
  });
  const [diff, changes] = await Promise.all([
    git.bytes([...DIFF, '--binary', baseCommit, headCommit], { limit }),
    summarizeChanges(git, baseCommit, headCommit),
  ]);
  return { snapshot: { ...base, headCommit, bundle, diff }, changes };
}
