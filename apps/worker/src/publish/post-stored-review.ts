import type { ReviewMemory, ReviewResult } from '@codeforge/contract';
import { NO_MEMORY, remember, reviewChange, type Round } from '@codeforge/review';
import { fetchPullRequest, readEffectivePolicy, readChange } from '@codeforge/review/git';
import { CodeForgeError, sha256 } from '@codeforge/runtime';
import {
  changeMemory,
  changeTask,
  ensurePull,
  getTask,
  lockTask,
  type TaskRef,
  type TaskRow,
} from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { INTERACTIVE_RETRY_POLICY, type JobHandler } from '../core/job-handler.ts';
import { openPull, syncReview, type PullSession } from './pull-session.ts';

/** Places a stored review's findings on the current diff, as if a model had just reported them. */
async function placeReview(
  { config }: WorkerDeps,
  { mirror, forge, pull }: PullSession,
  { reviewedChange: reviewed }: TaskRow,
  review: ReviewResult,
  memory: ReviewMemory,
  signal: AbortSignal,
): Promise<Omit<Round, 'id'>> {
  const { revision, baseTip } = await fetchPullRequest(
    mirror,
    forge,
    { pr_number: pull.number },
    signal,
  );
  const { policy } = await readEffectivePolicy(mirror.git, baseTip, config.code_review);
  const issues = review.issues.filter(({ check }) => !check);
  const { round } = await reviewChange({
    change: {
      ...(await readChange(mirror.git, revision, { last: memory.latest })),
      request: '',
      description: '',
    },
    memory,
    isFull: true,
    // The stored findings are placed in every file, even one that a review would ignore.
    policy: { ...policy, ignore: ['!*'] },
    budgetCharacters: Infinity,
    readGuides: async () => [],
    ask: async () =>
      review.parse_failed ? review.summary : JSON.stringify({ ...review, issues, fixed: [] }),
    sign: () => ({ reviewed_by: review.reviewed_by, duration_seconds: review.duration_seconds }),
  });
  const isSameCode =
    reviewed?.headCommit === revision.headCommit && reviewed.mergeBase === revision.baseCommit;
  // The round marks no file as covered, so the next push gets a full review of its own.
  return {
    ...round,
    kind: isSameCode ? round.kind : 'other_code',
    omitted: reviewed?.omitted ?? [],
    covered: [],
  };
}

/** Posts a stored review at a client's request. The task status and commit status do not change. */
export function postStoredReviewHandler(
  deps: WorkerDeps,
  ref: TaskRef,
  number: number,
): JobHandler {
  const { store } = deps;
  return {
    retryPolicy: INTERACTIVE_RETRY_POLICY,
    async perform(attempt) {
      const task = await getTask(store.db, ref);
      const review = task.reviewResult;
      if (!review) throw new CodeForgeError('invalid_input', 'the task has no review');
      const { id: pullId, memory } = await ensurePull(store.db, { ...task, number });
      const session = await openPull(deps, task, pullId, attempt);

      const id = task.reviewedChange?.id ?? sha256(`${task.id} ${JSON.stringify(review)}`);
      if (!memory?.roundIds.includes(id)) {
        const round = await placeReview(
          deps,
          session,
          task,
          review,
          memory ?? NO_MEMORY,
          attempt.signal,
        );
        await store.transact((tx) =>
          changeMemory(tx, pullId, (earlier) => remember(earlier ?? NO_MEMORY, { ...round, id })),
        );
      }
      const { url, commentsPosted } = await syncReview(deps, session);
      return {
        answer: { review_url: url, comments_posted: commentsPosted, pr_number: number },
        save: async (tx) => changeTask(tx, await lockTask(tx.db, ref), { set: { reviewUrl: url } }),
      };
    },
  };
}
