import { fetchPullRequest } from '@codeforge/review/git';
import {
  PULL_CLOSED,
  SUPERSEDED,
  findSnapshot,
  workspaceGone,
  type StoredSnapshot,
  type TaskRow,
} from '@codeforge/store';
import {
  branchRef,
  fetchBranch,
  fetchRefs,
  fetchRevision,
  findMergeBase,
  isPushedHead,
  type Mirror,
  fetchSnapshotBase,
  getDefaultBranch,
  emptySnapshot,
  type Revision,
  type Snapshot,
} from '@codeforge/workspace';
import type { OpenRepo } from '../../repositories/repo-access.ts';
import type { FetchedFiles } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';

function newSnapshot(revision: Revision, baseRef: string | null = null): StoredSnapshot {
  return { ...emptySnapshot(revision), baseRef, conversation: null, sizeMb: 0 };
}

/** Moves a fully pushed snapshot to the tip of its branch, if people have committed there. */
export async function adoptBranch<Stored extends Snapshot>(
  mirror: Mirror,
  { branch, pushedCommit }: Pick<TaskRow, 'branch' | 'pushedCommit'>,
  snapshot: Stored,
): Promise<Stored | undefined> {
  if (!branch || pushedCommit !== snapshot.headCommit) return undefined;
  const [baseTip, headCommit] =
    (await fetchRefs(mirror, [snapshot.baseBranch, branch].map(branchRef))) ?? [];
  if (!baseTip || !headCommit || headCommit === pushedCommit) return undefined;
  if (await isPushedHead(mirror.git, snapshot, headCommit)) return undefined;
  const baseCommit = await findMergeBase(mirror, baseTip, headCommit);
  return baseCommit ? { ...snapshot, baseCommit, headCommit, bundle: null } : undefined;
}

/** Fetches the requested commit, or else the tip of `branch` or of the default branch. */
export async function fetchTip(
  mirror: Mirror,
  branch: string | undefined,
  requestedCommit?: string,
): Promise<Revision> {
  const baseBranch = branch ?? (await getDefaultBranch(mirror));
  const commit = await (requestedCommit
    ? fetchRevision(mirror, requestedCommit)
    : fetchBranch(mirror, baseBranch));
  return { baseBranch, baseCommit: commit, headCommit: commit };
}

/** Fetches the files that the run's kind starts from. */
export async function fetchSnapshot(
  { deps, task, kind: { source }, signal }: Run,
  { mirror, forge }: OpenRepo,
): Promise<Omit<FetchedFiles, 'startCommit'>> {
  switch (source.from) {
    case 'branch': {
      const { source_branch: branch, source_commit: commit } = task.config;
      return { snapshot: newSnapshot(await fetchTip(mirror, branch, commit)) };
    }
    case 'pull_request': {
      const outdatedMessages = source.mustBeCurrent
        ? { closed: PULL_CLOSED, superseded: SUPERSEDED }
        : undefined;
      const target = { ...task.config, outdatedMessages };
      const { revision, headRef, ...rest } = await fetchPullRequest(mirror, forge, target, signal);
      return { snapshot: newSnapshot(revision, headRef), ...rest };
    }
    case 'snapshot': {
      const snapshot = await findSnapshot(deps.store.db, task.id);
      if (!snapshot) throw workspaceGone();
      const adopted = source.followsBranch && (await adoptBranch(mirror, task, snapshot));
      if (adopted) return { snapshot: adopted };
      await fetchSnapshotBase(mirror, snapshot);
      return { snapshot };
    }
  }
}
