import type { ReviewResult, ReviewedChange, Usage } from '@codeforge/contract';
import {
  NO_MEMORY,
  openFindings,
  remember,
  rememberUsage,
  verdictOf,
  type Reviewed,
} from '@codeforge/review';
import { changeMemory, type Transaction } from '@codeforge/store';

/**
 * Gives the review that a task shows. A review that is to be posted has a `pullId`: it is folded into
 * that pull request's memory, and also shows the findings of earlier rounds that are still open.
 */
export async function storeReview(
  tx: Transaction,
  pullId: string | null,
  { round, withheld }: Reviewed,
  usage: Usage,
): Promise<ReviewResult> {
  const found = round.reported.map(({ finding }) => finding);
  if (!pullId) return { ...round.review, issues: [...found, ...withheld] };

  const memory = await changeMemory(tx, pullId, (earlier) =>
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
