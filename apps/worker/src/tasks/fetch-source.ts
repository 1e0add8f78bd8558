import type { PullRequest } from '@codeforge/forge';
import { CodeForgeError } from '@codeforge/runtime';
import { findSnapshot, workspaceGone, type StoredSnapshot, type TaskRow } from '@codeforge/store';
import {
  branchRef,
  fetchBranch,
  fetchRefs,
  findMergeBase,
  type Mirror,
  fetchSnapshotBase,
  getDefaultBranch,
  untouched,
  type Revision,
} from '@codeforge/workspace';
import type { OpenRepo } from '../repo-access.ts';
import type { WorkerParts } from '../worker-parts.ts';
import { fetchPullRequest } from './fetch-pull-request.ts';

/** What a run starts from. The mirror holds what it stands on. */
export interface Source {
  snapshot: StoredSnapshot;
  pull?: PullRequest;
}

function fresh(revision: Revision, baseRef: string | null = null): StoredSnapshot {
  return { ...untouched(revision), baseRef, conversation: null, sizeMb: 0 };
}

/** Where all of a task's work is pushed, a follow-up starts from what people have made of its branch. */
async function adoptBranch(
  mirror: Mirror,
  { branch, pushedCommit }: TaskRow,
  snapshot: StoredSnapshot,
): Promise<StoredSnapshot | undefined> {
  if (!branch || pushedCommit !== snapshot.headCommit) return undefined;
  const [baseTip, headCommit] =
    (await fetchRefs(mirror, [snapshot.baseBranch, branch].map(branchRef))) ?? [];
  if (!baseTip || !headCommit || headCommit === pushedCommit) return undefined;
  const baseCommit = await findMergeBase(mirror, baseTip, headCommit);
  return baseCommit ? { ...snapshot, baseCommit, headCommit, bundle: null } : undefined;
}

export async function fetchSource(
  { store }: Pick<WorkerParts, 'store'>,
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
    const { revision, headRef, pull } = await fetchPullRequest(mirror, forge, task.config, signal);
    return { snapshot: fresh(revision, headRef), pull };
  }
  const baseBranch = task.config.source_branch ?? (await getDefaultBranch(mirror));
  const commit = await fetchBranch(mirror, baseBranch);
  return { snapshot: fresh({ baseBranch, baseCommit: commit, headCommit: commit }) };
}

/** Anyone can cause a webhook. Without a sandbox, only those who could push anyway get an agent. */
export async function demandSafeAuthor(
  { sandbox, config }: Pick<WorkerParts, 'sandbox' | 'config'>,
  task: TaskRow,
  { forge }: OpenRepo,
  { pull }: Source,
): Promise<void> {
  const isFromWebhook = task.dedupeKey !== null;
  if (!isFromWebhook || !pull || sandbox.isConfined || config.sandbox.mode === 'off') return;
  if (pull.author && (await forge?.canWrite(pull.author))) return;
  throw new CodeForgeError(
    'forbidden',
    'skipped: the author has no write access, and the worker has no sandbox; install bubblewrap',
  );
}
