import type { Callback, PostedReviewAnswer, PullRequestAnswer } from '@codeforge/contract';
import type { ErrorCode } from '@codeforge/runtime';

/** A write to the outside world. It is committed with its cause, and done by a short job. */
export type Errand =
  /** The task is still running, and completes when its review is posted. */
  | { kind: 'post_review'; taskAttempt: number }
  /** A client asked for a stored review to be posted, and waits. */
  | { kind: 'share_review'; prNumber: number }
  | {
      kind: 'create_pr';
      branch: string;
      title?: string;
      description?: string;
      targetBranch?: string;
    }
  | { kind: 'callback'; payload: Callback };

/** Left in the outbox for a while, for the gateway that waits on it. */
export type ErrandOutcome =
  | { status: 'done'; answer?: PullRequestAnswer | PostedReviewAnswer }
  | { status: 'failed'; code: ErrorCode; message: string };
