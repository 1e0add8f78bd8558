import type { ReviewMemory, ReviewResult } from '@codeforge/contract';
import { NO_MEMORY, remember, reviewChange, type Round } from '@codeforge/review';
import { fetchPullRequest, readBoundPolicy, readChange } from '@codeforge/review/git';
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
import { WHILE_A_CLIENT_WAITS, type JobHandler } from '../core/job-handler.ts';
import { openPull, showMemory, type PullSession } from './pull-session.ts';

/** Grounds a stored review in the pull request as it now is, as if a model had just given it. */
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
  const { policy } = await readBoundPolicy(mirror.git, baseTip, config.code_review);
  const issues = review.issues.filter(({ check }) => !check);
  const { round } = await reviewChange({
    change: {
      ...(await readChange(mirror.git, revision, { last: memory.latest })),
      request: '',
      description: '',
    },
    memory,
    isFull: true,
    policy: { ...policy, isIgnored: () => false },
    budgetCharacters: Infinity,
    readGuides: async () => [],
    ask: async () =>
      review.parse_failed ? review.summary : JSON.stringify({ ...review, issues, fixed: [] }),
    sign: () => ({ reviewed_by: review.reviewed_by, duration_seconds: review.duration_seconds }),
  });
  const isSameCode =
    reviewed?.headCommit === revision.headCommit && reviewed.mergeBase === revision.baseCommit;
  // It covers nothing: the next push is read by the pull request's own reviewer, whole.
  return {
    ...round,
    kind: isSameCode ? round.kind : 'other_code',
    omitted: reviewed?.omitted ?? [],
    covered: [],
  };
}

/** Posts a stored review for a client that asked. Neither the task's status nor the commit's changes. */
export function postStoredReviewHandler(
  deps: WorkerDeps,
  ref: TaskRef,
  number: number,
): JobHandler {
  const { store } = deps;
  return {
    retryPolicy: WHILE_A_CLIENT_WAITS,
    async perform(run) {
      const task = await getTask(store.db, ref);
      const review = task.reviewResult;
      if (!review) throw new CodeForgeError('invalid_input', 'the task has no review');
      const { id: pullId, memory } = await ensurePull(store.db, { ...task, number });
      const session = await openPull(deps, task, pullId, run);

      const id = task.reviewedChange?.id ?? sha256(`${task.id} ${JSON.stringify(review)}`);
      if (!memory?.roundIds.includes(id)) {
        const round = await placeReview(
          deps,
          session,
          task,
          review,
          memory ?? NO_MEMORY,
          run.signal,
        );
        await store.transact((tx) =>
          changeMemory(tx, pullId, (earlier) => remember(earlier ?? NO_MEMORY, { ...round, id })),
        );
      }
      const { url, commentsPosted } = await showMemory(deps, session);
      return {
        answer: { review_url: url, comments_posted: commentsPosted, pr_number: number },
        settle: async (tx) =>
          changeTask(tx, await lockTask(tx.db, ref), { set: { reviewUrl: url } }),
      };
    },
  };
}
