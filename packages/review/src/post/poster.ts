import type { PullRequest } from '@codeforge/forge';
import type { PlannedComment } from './plan-comments.ts';

/** The review that a pull request should show. A poster posts whichever parts are still missing. */
export interface DesiredReview {
  pull: PullRequest;
  me: string | undefined;
  /** The reviewed commit, to which comments and an approval are pinned. */
  commit: string;
  comments: PlannedComment[];
  decision: 'block' | 'approve' | 'none';
  summaryMarker: string;
  /** Formats the summary, given the comments that the forge has accepted. */
  formatSummaryWith(accepted: PlannedComment[]): string;
}

export interface PostResult {
  url: string;
  accepted: PlannedComment[];
}

/** Writes a review in the way that one forge needs. */
export interface Poster {
  post(desired: DesiredReview): Promise<PostResult>;
  /** Withdraws our approval, because the pull request has moved on to `newCommit`. */
  withdrawApproval(number: number, me: string | undefined, newCommit: string): Promise<void>;
}

/** Posts comments one by one, and returns those that the forge accepted. */
export async function postEach(
  comments: PlannedComment[],
  tryToPost: (comment: PlannedComment) => Promise<object | undefined>,
): Promise<PlannedComment[]> {
  const accepted: PlannedComment[] = [];
  for (const comment of comments) if (await tryToPost(comment)) accepted.push(comment);
  return accepted;
}
