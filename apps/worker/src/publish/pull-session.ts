import type { ReviewMemory } from '@codeforge/contract';
import { unlessRefused, type CommitStatus, type PullRequest } from '@codeforge/forge';
import { NO_MEMORY, applyThreadUpdates, ensureReview, type PostedReview } from '@codeforge/review';
import { CodeForgeError, pause } from '@codeforge/runtime';
import {
  changeMemory,
  findNewestReview,
  getPull,
  acquirePullWriteLock,
  type TaskRow,
} from '@codeforge/store';
import { openForgeRepo, type OpenForgeRepo, type RepoOwner } from '../repositories/repo-access.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import type { JobAttempt } from '../core/job-handler.ts';

const LOCK_POLL_MS = 100;
const MAX_LOCK_POLLS = 150;

/**
 * A pull request whose write lock an outbox job holds, so that two jobs' writes never interleave.
 */
export interface PullSession extends OpenForgeRepo {
  pullId: string;
  pull: PullRequest;
}

export async function openPull(
  deps: WorkerDeps,
  owner: RepoOwner,
  pullId: string,
  { id, signal }: JobAttempt,
): Promise<PullSession> {
  for (let polls = 0; !(await acquirePullWriteLock(deps.store, pullId, id)); polls++) {
    if (polls === MAX_LOCK_POLLS || signal.aborted) {
      throw new CodeForgeError(
        'provider_unavailable',
        'something else is being posted on the pull request',
      );
    }
    await pause(LOCK_POLL_MS, signal);
  }
  const [repo, { number }] = await Promise.all([
    openForgeRepo(deps, owner, signal),
    getPull(deps.store.db, pullId),
  ]);
  // Start `whoAmI` early: the result is cached, and nearly every outbox job needs it next.
  repo.forge.whoAmI().catch(() => undefined);
  return { ...repo, pullId, pull: await repo.forge.getPullRequest(number) };
}

/**
 * Posts the pull request's stored review state to the forge, and stores which findings people have
 * resolved there.
 */
export async function syncReview(
  { store }: WorkerDeps,
  { forge, pull, pullId }: PullSession,
): Promise<PostedReview & { memory: ReviewMemory }> {
  const stored = (await getPull(store.db, pullId)).memory ?? NO_MEMORY;
  const posted = await ensureReview(forge, pull, pullId, stored);
  await store.transact((tx) =>
    changeMemory(tx, pullId, (memory) =>
      applyThreadUpdates(memory ?? stored, posted.threadUpdates),
    ),
  );
  return { ...posted, memory: applyThreadUpdates(stored, posted.threadUpdates) };
}

/**
 * Sets the commit status, but only for the commit's newest review. A token that may not set
 * statuses causes a warning, and the review still succeeds.
 */
export async function reportStatus(
  { store, logger }: WorkerDeps,
  { forge, pull, pullId }: PullSession,
  task: TaskRow,
  status: CommitStatus,
): Promise<void> {
  const commit = task.config.head_sha;
  const { id } = task;
  if (!commit || (await findNewestReview(store.db, pullId, { id, commit }))?.id !== id) return;
  const request = forge.setStatus(pull, commit, status).then(() => true);
  if (!(await unlessRefused([403, 404, 422], request))) {
    logger.warn('the forge refused a commit status; give the token that permission', {
      task_id: task.id,
    });
  }
}
