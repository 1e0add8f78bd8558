import {
  NO_USAGE,
  listLosses,
  type ChangesSummary,
  type ReviewResult,
  type ReviewedChange,
  type TaskEvent,
} from '@codeforge/contract';
import type { TaskFields, Transaction } from '@codeforge/store';
import { NO_CHANGES } from '@codeforge/workspace';
import type { Reply, RunResult } from '../../run/run-result.ts';
import type { Spend } from './end-run.ts';
import { storeReview, toReviewedChange } from './store-review.ts';

const UNPARSED_REVIEW_ERROR =
  "the reviewer's answer could not be read as a review; the summary quotes it";

/** A run's result as columns of the task's row and events for its log. */
export interface ResultColumns {
  reply: Reply;
  changes: ChangesSummary;
  set: TaskFields;
  events: TaskEvent[];
}

function replyColumns(reply: Reply): ResultColumns {
  return { reply, changes: NO_CHANGES, set: { output: reply.output }, events: [] };
}

function reviewColumns(
  answer: string,
  review: ReviewResult,
  reviewedChange: ReviewedChange | null,
): ResultColumns {
  const { verdict, score, issues, parse_failed } = review;
  const reviewError = parse_failed ? UNPARSED_REVIEW_ERROR : null;
  const data = { verdict, score, issues_count: issues.length };
  const event: TaskEvent = parse_failed
    ? { type: 'system', event: 'review_failed', data: { error: UNPARSED_REVIEW_ERROR } }
    : { type: 'system', event: 'review_completed', data };
  return {
    ...replyColumns({ answer }),
    set: { reviewResult: review, reviewedChange, reviewError, reviewUrl: null },
    events: [event],
  };
}

/** Turns a result into columns. With a `pullId`, a review is also folded into that pull request's memory. */
export async function toResultColumns(
  tx: Transaction,
  result: RunResult,
  pullId: string | null,
  { runUsage = NO_USAGE }: Spend,
): Promise<ResultColumns> {
  switch (result.type) {
    case 'reply':
      return replyColumns(result.reply);
    case 'changes': {
      const columns = replyColumns(result.reply);
      const set = { ...columns.set, verification: result.verification };
      const { summary: changes } = result.changes;
      const files = listLosses(changes);
      const lost: TaskEvent = { type: 'git', event: 'files_not_carried', data: { files } };
      return { ...columns, set, changes, events: files.length > 0 ? [lost] : [] };
    }
    case 'repository_review':
      return reviewColumns(result.answer, result.review, null);
    case 'diff_review': {
      const { reviewed } = result;
      const review = await storeReview(tx, pullId, reviewed, runUsage);
      return reviewColumns(reviewed.answer, review, toReviewedChange(reviewed.round));
    }
  }
}
