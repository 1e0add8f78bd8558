import type { ReviewMemory } from '@codeforge/contract';
import { unlessRefused, type CommitStatus, type PullRequest } from '@codeforge/forge';
import { NO_MEMORY, applyNews, ensureReview, type PostedReview } from '@codeforge/review';
import { CodeForgeError, pause } from '@codeforge/runtime';
import {
  changeMemory,
  findNewestReview,
  getPull,
  takeWritersTurn,
  type TaskRow,
} from '@codeforge/store';
import { openForgeRepo, type OpenForgeRepo, type RepoOwner } from '../repositories/repo-access.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import type { JobAttempt } from '../core/job-handler.ts';

const TURN_POLL_MS = 100;
const TURN_POLLS = 150;

/** An outbox job's exclusive hold on a pull request. What it writes cannot cross with another's. */
export interface PullSession extends OpenForgeRepo {
  pullId: string;
  pull: PullRequest;
}

export async function openPull(
  deps: WorkerDeps,
  holder: RepoOwner,
  pullId: string,
  { id, signal }: JobAttempt,
): Promise<PullSession> {
  for (let polls = 0; !(await takeWritersTurn(deps.store, pullId, id)); polls++) {
    if (polls === TURN_POLLS || signal.aborted) {
      throw new CodeForgeError(
        'provider_unavailable',
        'something else is being posted on the pull request',
      );
    }
    await pause(TURN_POLL_MS, signal);
  }
  const [repo, { number }] = await Promise.all([
    openForgeRepo(deps, holder, signal),
    getPull(deps.store.db, pullId),
  ]);
  // Its answer is kept, and nearly every outbox job needs it next.
  repo.forge.whoAmI().catch(() => undefined);
  return { ...repo, pullId, pull: await repo.forge.getPullRequest(number) };
}

/** Makes the forge show the pull request's memory, and the memory take in what people have resolved. */
export async function showMemory(
  { store }: WorkerDeps,
  { forge, pull, pullId }: PullSession,
): Promise<PostedReview & { memory: ReviewMemory }> {
  const stored = (await getPull(store.db, pullId)).memory ?? NO_MEMORY;
  const posted = await ensureReview(forge, pull, pullId, stored);
  await store.transact((tx) =>
    changeMemory(tx, pullId, (memory) => applyNews(memory ?? stored, posted.news)),
  );
  return { ...posted, memory: applyNews(stored, posted.news) };
}

/** The status of a commit belongs to its newest review. A token without the permission still reviews. */
export async function reportStatus(
  { store, logger }: WorkerDeps,
  { forge, pull, pullId }: PullSession,
  task: TaskRow,
  status: CommitStatus,
): Promise<void> {
  const commit = task.config.head_sha;
  const { id } = task;
  if (!commit || (await findNewestReview(store.db, pullId, { id, commit }))?.id !== id) return;
  const setting = forge.setStatus(pull, commit, status).then(() => true);
  if (!(await unlessRefused([403, 404, 422], setting))) {
    logger.warn('the forge refused a commit status; give the token that permission', {
      task_id: task.id,
    });
  }
}
