import type { CommandOutput } from '@codeforge/contract';
import type { PullRequest } from '@codeforge/forge';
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
  type Mirror,
  fetchSnapshotBase,
  getDefaultBranch,
  untouched,
  type Revision,
  type Snapshot,
} from '@codeforge/workspace';
import type { Answered } from '../output/ask-for-output.ts';
import type { OpenRepo } from '../repo-access.ts';
import type { WorkerDeps } from '../worker-deps.ts';
import type { Work } from './assignment.ts';

/** What a run starts from. The mirror holds what it stands on. */
export interface Source {
  snapshot: StoredSnapshot;
  /** What the iteration was given, where the snapshot has more: merges, or the work of an earlier try. */
  handedCommit?: string;
  /** That try's work. */
  unchecked?: Answered & { work: Work; attempt: number };
  pull?: PullRequest;
  /** The newest commit of a pull request's base branch. */
  baseTip?: string;
  /** The workspaces that could not be merged into it. */
  conflicts?: CommandOutput['conflicts'];
}

function fresh(revision: Revision, baseRef: string | null = null): StoredSnapshot {
  return { ...untouched(revision), baseRef, conversation: null, sizeMb: 0 };
}

/** Where all of a task's work is pushed, a follow-up starts from what people have made of its branch. */
export async function adoptBranch<Stored extends Snapshot>(
  mirror: Mirror,
  { branch, pushedCommit }: Pick<TaskRow, 'branch' | 'pushedCommit'>,
  snapshot: Stored,
): Promise<Stored | undefined> {
  if (!branch || pushedCommit !== snapshot.headCommit) return undefined;
  const [baseTip, headCommit] =
    (await fetchRefs(mirror, [snapshot.baseBranch, branch].map(branchRef))) ?? [];
  if (!baseTip || !headCommit || headCommit === pushedCommit) return undefined;
  const baseCommit = await findMergeBase(mirror, baseTip, headCommit);
  return baseCommit ? { ...snapshot, baseCommit, headCommit, bundle: null } : undefined;
}

/** The newest commit of a branch, or else of the default one, unless a commit is asked for. */
export async function fetchTip(
  mirror: Mirror,
  branch: string | undefined,
  asked?: string,
): Promise<Revision> {
  const baseBranch = branch ?? (await getDefaultBranch(mirror));
  const commit = await (asked ? fetchRevision(mirror, asked) : fetchBranch(mirror, baseBranch));
  return { baseBranch, baseCommit: commit, headCommit: commit };
}

export async function fetchSource(
  { store }: Pick<WorkerDeps, 'store'>,
  task: TaskRow,
  { mirror, forge }: OpenRepo,
  signal: AbortSignal,
): Promise<Source> {
  if (task.iteration > 1 || task.status === 'reviewing' || task.config.workspace_task_id) {
    const snapshot = await findSnapshot(store.db, task.id);
    if (!snapshot) throw workspaceGone();
    const adopted = task.status !== 'reviewing' && (await adoptBranch(mirror, task, snapshot));
    if (adopted) return { snapshot: adopted };
    await fetchSnapshotBase(mirror, snapshot);
    return { snapshot };
  }
  if (task.type === 'pr_review') {
    const mustBeCurrent = task.origin === 'forge' && !task.command;
    const whenOutdated = mustBeCurrent
      ? { closed: PULL_CLOSED, superseded: SUPERSEDED }
      : undefined;
    const { revision, headRef, ...rest } = await fetchPullRequest(
      mirror,
      forge,
      { ...task.config, whenOutdated },
      signal,
    );
    return { snapshot: fresh(revision, headRef), ...rest };
  }
  const { source_branch: branch, source_commit: commit } = task.config;
  return { snapshot: fresh(await fetchTip(mirror, branch, commit)) };
}
