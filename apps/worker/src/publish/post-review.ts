import type { CommitStatus } from '@codeforge/forge';
import { statusOf } from '@codeforge/review';
import type { ReviewMemory } from '@codeforge/contract';
import {
  completeTask,
  getTask,
  lockTask,
  type TaskChange,
  type TaskRef,
  type TaskRow,
} from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { BACKGROUND_RETRY_POLICY, type JobHandler, type SaveResult } from '../core/job-handler.ts';
import { openPull, reportStatus, syncReview } from './pull-session.ts';

function statusFor({ reviewResult, reviewedChange }: TaskRow, memory: ReviewMemory): CommitStatus {
  if (reviewResult?.parse_failed)
    return { state: 'error', description: 'The review did not finish' };
  if (memory.latest?.id === reviewedChange?.id) return statusOf(memory);
  // A later review round finished before this round was posted.
  const state = reviewResult?.verdict === 'request_changes' ? 'failure' : 'success';
  return { state, description: 'Reviewed; a later commit has been too' };
}

/** Posts a stored review and its status, and then completes the task that waited for it. */
export function postReviewHandler(deps: WorkerDeps, ref: TaskRef, taskAttempt: number): JobHandler {
  function complete(change: Omit<TaskChange, 'move'>): SaveResult {
    return async (tx) => {
      const task = await lockTask(tx.db, ref);
      if (task.attempt === taskAttempt) await completeTask(tx, task, change);
    };
  }

  return {
    retryPolicy: BACKGROUND_RETRY_POLICY,
    async perform(attempt) {
      const task = await getTask(deps.store.db, ref);
      const session = await openPull(deps, task, task.pullId ?? '', attempt);
      const { url, commentsPosted, memory } = await syncReview(deps, session);
      await reportStatus(deps, session, task, statusFor(task, memory));
      const data = { review_url: url, comments_posted: commentsPosted };
      return {
        save: complete({
          set: { reviewUrl: url },
          events: [{ type: 'system', event: 'review_posted', data }],
        }),
      };
    },
    giveUp(cause) {
      const error = `the review was not posted: ${cause}`;
      return complete({
        set: { reviewError: error },
        events: [{ type: 'system', event: 'review_failed', data: { error } }],
      });
    },
  };
}
