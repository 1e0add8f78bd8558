import type { ReviewResult, ReviewedChange, TaskEvent } from '@codeforge/contract';
import { ensureReview, findAnchor, parseDiff, type PostedReview } from '@codeforge/review';
import { CodeForgeError, sha256 } from '@codeforge/runtime';
import {
  changeTask,
  completeTask,
  getTask,
  lockTask,
  type TaskChange,
  type TaskRef,
  type TaskRow,
} from '@codeforge/store';
import { readDiff } from '@codeforge/workspace';
import { openForgeRepo, type OpenForgeRepo } from '../repo-access.ts';
import { fetchPullRequest } from '../tasks/fetch-pull-request.ts';
import type { WorkerParts } from '../worker-parts.ts';
import {
  THROUGH_AN_OUTAGE,
  WHILE_A_CLIENT_WAITS,
  type ErrandHandler,
  type Settlement,
} from './errand-handler.ts';

/** Places a task's review on a pull request that it was not made for, by file and line. */
async function placeOn(
  { mirror, forge }: OpenForgeRepo,
  task: TaskRow,
  review: ReviewResult,
  number: number,
  signal: AbortSignal,
): Promise<ReviewedChange> {
  const { revision } = await fetchPullRequest(mirror, forge, { pr_number: number }, signal);
  const { baseCommit: mergeBase, headCommit } = revision;
  const files = parseDiff(await readDiff(mirror.git, mergeBase, headCommit));
  const reviewed = task.reviewedChange;
  return {
    mergeBase,
    headCommit,
    anchors: review.issues.map((finding) => findAnchor(files, finding)),
    omitted: reviewed?.omitted ?? [],
    isOtherCode: reviewed?.headCommit !== headCommit || reviewed.mergeBase !== mergeBase,
  };
}

async function post(
  parts: WorkerParts,
  task: TaskRow,
  number: number,
  signal: AbortSignal,
): Promise<PostedReview> {
  const review = task.reviewResult;
  if (!review) throw new CodeForgeError('invalid_input', 'the task has no review');
  const repo = await openForgeRepo(parts, task, signal);
  const isItsOwn = task.type === 'pr_review' && task.config.pr_number === number;
  const change =
    (isItsOwn && task.reviewedChange) || (await placeOn(repo, task, review, number, signal));
  return ensureReview(repo.forge, {
    id: `${task.id}:${sha256(JSON.stringify(review))}`,
    number,
    review,
    change,
  });
}

function postedEvent({ url, commentsPosted }: PostedReview): TaskEvent {
  return {
    type: 'system',
    event: 'review_posted',
    data: { review_url: url, comments_posted: commentsPosted },
  };
}

/** Posts a stored review, and then completes the task that waited for it. */
export function postReviewHandler(
  parts: WorkerParts,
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
    patience: THROUGH_AN_OUTAGE,
    async perform(signal) {
      const task = await getTask(parts.store.db, ref);
      const posted = await post(parts, task, task.config.pr_number ?? 0, signal);
      return {
        settle: complete({ set: { reviewUrl: posted.url }, events: [postedEvent(posted)] }),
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

/** Posts a stored review for a client that asked. The task's status stays as it is. */
export function shareReviewHandler(
  parts: WorkerParts,
  ref: TaskRef,
  number: number,
): ErrandHandler {
  return {
    patience: WHILE_A_CLIENT_WAITS,
    async perform(signal) {
      const { url, commentsPosted } = await post(
        parts,
        await getTask(parts.store.db, ref),
        number,
        signal,
      );
      return {
        answer: { review_url: url, comments_posted: commentsPosted, pr_number: number },
        settle: async (tx) =>
          changeTask(tx, await lockTask(tx.db, ref), { set: { reviewUrl: url } }),
      };
    },
  };
}
