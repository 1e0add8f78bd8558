import { connectForge } from '@codeforge/forge';
import { ensureReview } from '@codeforge/review';
import { CodeForgeError } from '@codeforge/runtime';
import { completeTask, getTask, lockTask, type TaskChange, type TaskRef } from '@codeforge/store';
import { getRepoAccess } from '../repo-access.ts';
import type { WorkerParts } from '../worker-parts.ts';
import type { ErrandHandler, Settlement } from './errand-handler.ts';

/** With the outbox's pauses, this outlasts an outage of about four hours. */
const MAX_TRIES = 56;

/** Posts a stored review, and then completes the task that waited for it. */
export function postReviewHandler(
  parts: Pick<WorkerParts, 'store' | 'config' | 'fetch'>,
  ref: TaskRef,
  taskAttempt: number,
): ErrandHandler {
  function complete(change: Omit<TaskChange, 'move'>): Settlement {
    return async (tx) => {
      const task = await lockTask(tx.db, ref);
      if (task.attempt === taskAttempt) await completeTask(tx, task, change);
    };
  }

  return {
    maxTries: MAX_TRIES,

    async perform(signal) {
      const task = await getTask(parts.store.db, ref);
      const wasCanceled = task.attempt !== taskAttempt;
      if (wasCanceled) return async () => undefined;

      const { repo, token } = await getRepoAccess(parts, task);
      const { reviewResult: review, reviewedChange: change } = task;
      const number = task.config.pr_number;
      if (!repo || !review || !change || !number) {
        throw new CodeForgeError(
          'bad_config',
          `${task.repoUrl} is on no forge that this worker knows`,
        );
      }
      const forge = connectForge(repo, { token, fetch: parts.fetch, signal });
      const { url, commentsPosted } = await ensureReview(forge, {
        id: task.id,
        number,
        review,
        change,
      });
      const data = { review_url: url, comments_posted: commentsPosted };
      return complete({
        set: { reviewUrl: url },
        events: [{ type: 'system', event: 'review_posted', data }],
      });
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
