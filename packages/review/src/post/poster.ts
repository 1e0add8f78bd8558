import type { PullRequest } from '@codeforge/forge';
import type { PlannedComment } from './plan-comments.ts';

/** What is to stand on a pull request. Each forge's poster does whatever of it is still to do. */
export interface Posting {
  pull: PullRequest;
  me: string | undefined;
  /** The reviewed commit, to which comments and an approval are pinned. */
  commit: string;
  comments: PlannedComment[];
  stance: 'block' | 'approve' | 'none';
  summaryMarker: string;
  /** The summary, given those of the comments that the forge has taken. */
  summaryWith(taken: PlannedComment[]): string;
}

export interface Posted {
  url: string;
  taken: PlannedComment[];
}

/** Writes a review in the way that one forge needs. */
export interface Poster {
  post(posting: Posting): Promise<Posted>;
  /** Withdraws our approval, because the pull request has moved on to `newCommit`. */
  withdrawApproval(number: number, me: string | undefined, newCommit: string): Promise<void>;
}

/** Posts comments one by one, and gives those that were not refused. */
export async function postEach(
  comments: PlannedComment[],
  tryToPost: (comment: PlannedComment) => Promise<object | undefined>,
): Promise<PlannedComment[]> {
  const taken: PlannedComment[] = [];
  for (const comment of comments) if (await tryToPost(comment)) taken.push(comment);
  return taken;
}
