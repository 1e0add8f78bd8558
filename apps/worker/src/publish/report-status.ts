import { NO_MEMORY, rememberFailure, rememberUsage, withdrawApproval } from '@codeforge/review';
import {
  changeMemory,
  findNewestReview,
  getTask,
  isOutdated,
  type TaskRef,
  type TaskRow,
} from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { BACKGROUND_RETRY_POLICY, type JobHandler } from '../core/job-handler.ts';
import { openPull, reportStatus, syncReview, type PullSession } from './pull-session.ts';

/**
 * Matches the few errors that are safe to post. Other errors may name hosts and settings, and a
 * pull request may be public.
 */
const PUBLIC_CAUSE =
  /^(task timed out after \d+s|canceled by user|skipped: [^,]+|this pull request has had its \d+ runs for today|the agent used up config\.\w+)/;

export function describeFailure({ id, error }: TaskRow): string {
  const cause = PUBLIC_CAUSE.exec(error ?? '')?.[0];
  return `${cause ? `Cause: ${cause}. ` : ''}The task ${id} has the details.`;
}

async function postFailure(deps: WorkerDeps, session: PullSession, task: TaskRow): Promise<void> {
  const { store } = deps;
  const id = `failed:${task.id}`;
  const commit = task.config.head_sha;
  if (!commit || (await findNewestReview(store.db, session.pullId))?.id !== task.id) return;
  await store.transact((tx) =>
    changeMemory(tx, session.pullId, (stored) => {
      const memory = stored ?? NO_MEMORY;
      if (memory.roundIds.includes(id)) return memory;
      const failed = {
        ...rememberFailure(memory, commit, describeFailure(task)),
        roundIds: [...memory.roundIds, id],
      };
      return task.usage ? rememberUsage(failed, task.usage) : failed;
    }),
  );
  await syncReview(deps, session);
}

/**
 * Sets the commit status of a review that is in progress, or that ended with nothing posted. The
 * job reads the task's current state, so a late job never puts a commit back to pending.
 */
export function reportStatusHandler(deps: WorkerDeps, ref: TaskRef): JobHandler {
  const { db } = deps.store;
  return {
    retryPolicy: BACKGROUND_RETRY_POLICY,
    async perform(attempt) {
      const taskBeforeLock = await getTask(db, ref);
      const session = await openPull(deps, taskBeforeLock, taskBeforeLock.pullId ?? '', attempt);
      const task = await getTask(db, ref);
      const isInProgress = task.iteration === 1 && ['cloning', 'running'].includes(task.status);

      if (isInProgress) {
        await reportStatus(deps, session, task, {
          state: 'pending',
          description: 'The review is under way',
        });
        if (!task.reviewResult)
          await withdrawApproval(session.forge, session.pull.number, task.config.head_sha ?? '');
      } else if (isOutdated(task.error)) {
        await reportStatus(deps, session, task, {
          state: 'error',
          description: `Not reviewed: ${task.error}`,
        });
      } else if (!task.reviewUrl) {
        await reportStatus(deps, session, task, {
          state: 'error',
          description: 'The review did not finish',
        });
        if (!task.reviewResult) await postFailure(deps, session, task);
      }
      return {};
    },
  };
}
