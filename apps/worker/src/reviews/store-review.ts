import type { ReviewResult, ReviewedChange, Usage } from '@codeforge/contract';
import {
  NO_MEMORY,
  openFindings,
  remember,
  rememberUsage,
  verdictOf,
  type Reviewed,
} from '@codeforge/review';
import { changeMemory, isPostedReview, type TaskRow, type Transaction } from '@codeforge/store';

/**
 * Folds a round into its pull request's memory, where it has one, and gives the task's review: what
 * this round found, and with it whatever is still open.
 */
export async function storeReview(
  tx: Transaction,
  task: TaskRow,
  { round, withheld }: Reviewed,
  usage: Usage,
): Promise<ReviewResult> {
  const found = round.reported.map(({ finding }) => finding);
  if (!task.pullId || !isPostedReview(task))
    return { ...round.review, issues: [...found, ...withheld] };

  const memory = await changeMemory(tx, task.pullId, (earlier) =>
    rememberUsage(remember(earlier ?? NO_MEMORY, round), usage),
  );
  if (round.review.parse_failed) return { ...round.review, issues: [] };
  const open = new Set(openFindings(memory).map(({ finding }) => finding));
  const issues = new Set([...found.filter((finding) => open.has(finding)), ...open, ...withheld]);
  return {
    ...round.review,
    ...memory.latest?.review,
    verdict: verdictOf(memory),
    issues: [...issues],
  };
}

export function toReviewedChange({
  id,
  mergeBase,
  headCommit,
  omitted,
}: ReviewedChange): ReviewedChange {
  return { id, mergeBase, headCommit, omitted };
}
