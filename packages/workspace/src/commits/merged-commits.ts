import type { Snapshot } from '../checkout/snapshot.ts';
import type { Git } from '../git/git.ts';
import { listPrerequisites } from '../git/unbundle.ts';
import { writeCommit } from './commit-object.ts';
import { DEFAULT_IDENTITY } from './identity.ts';

// A merge brings in commits that the remote has. A bundle leaves them out and names them as its
// prerequisites, so a snapshot needs no other record of them.

type Bundled = Pick<Snapshot, 'baseCommit' | 'headCommit' | 'bundle'>;

/** Lists the remote's commits that a snapshot is built on: its base, and whatever it merged. */
export function listRemoteParents({ baseCommit, bundle }: Bundled): string[] {
  return [...new Set([baseCommit, ...(bundle ? listPrerequisites(bundle) : [])])];
}

/** Returns the arguments with which git walks a snapshot's commits, without those that it merged. */
export function snapshotRange(snapshot: Bundled): string[] {
  return [snapshot.headCommit, ...listRemoteParents(snapshot).map((commit) => `^${commit}`)];
}

export async function isInHistory(git: Git, commit: string, of: string): Promise<boolean> {
  if (commit === of) return true;
  return (await git.attempt(['merge-base', '--is-ancestor', commit, of])).exitCode === 0;
}

/** Drops each commit that is in the history of another. */
export async function keepNewest(git: Git, commits: string[]): Promise<string[]> {
  const distinct = [...new Set(commits)];
  if (distinct.length < 2) return distinct;
  const newest = await git.text(['merge-base', '--independent', ...distinct]);
  return distinct.filter((commit) => newest.includes(commit));
}

/**
 * Merges two commits without a checkout. With conflicts, the tree has git's markers. There is no tree
 * if the commits share no history, or before git 2.38.
 */
export async function mergeTrees(
  git: Git,
  ours: string,
  theirs: string,
): Promise<{ tree: string | undefined; conflicts: string[]; isClean: boolean }> {
  const args = ['merge-tree', '--write-tree', '--name-only', '--no-messages', '-z', ours, theirs];
  const { exitCode, output } = await git.attempt(args);
  const [tree, ...conflicts] = output.toString().split('\0').filter(Boolean);
  return { tree, conflicts, isClean: exitCode === 0 };
}

/**
 * Returns the commit with which to compare a snapshot, to see the task's own changes after `since`.
 * That is `since` as git alone would have merged it with whatever the snapshot merged.
 */
export async function findComparisonBase(
  git: Git,
  since: string,
  snapshot: Bundled,
): Promise<string> {
  const newest = await keepNewest(git, [since, ...listRemoteParents(snapshot)]);
  let [base = since] = newest;
  for (const other of newest.slice(1)) {
    const { tree } = await mergeTrees(git, base, other);
    if (!tree) return since;
    const fields = { identity: DEFAULT_IDENTITY, seconds: 0, message: 'Merge' };
    base = await writeCommit(git, { ...fields, tree, parents: [base, other] });
  }
  return base;
}

/** Lists the files that conflicted in one of a snapshot's merges, and still have git's markers. */
export async function listUnsettledConflicts(git: Git, snapshot: Bundled): Promise<string[]> {
  const merges = await git.text(['rev-list', '--merges', '--parents', ...snapshotRange(snapshot)]);
  const paths = new Set<string>();
  for (const [, ours = '', theirs = ''] of merges.matchAll(/^\w+ (\w+) (\w+)/gm))
    for (const path of (await mergeTrees(git, ours, theirs)).conflicts) paths.add(path);
  if (paths.size === 0) return [];
  const { headCommit } = snapshot;
  const search = ['grep', '-lz', '-E', '^(<{7}|>{7}) ', headCommit, '--', ...paths];
  const found = (await git.attempt(search)).output.toString().split('\0').filter(Boolean);
  return found.map((name) => name.slice(`${headCommit}:`.length));
}
