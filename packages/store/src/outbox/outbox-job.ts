import type {
  Activity,
  Callback,
  PostedReviewAnswer,
  PullRequestAnswer,
} from '@codeforge/contract';
import type { ErrorCode } from '@codeforge/runtime';

export type CommentCommand =
  | { name: 'review'; isFull: boolean }
  | { name: 'ask'; text: string }
  | { name: 'fix'; text: string }
  | { name: 'pause' }
  | { name: 'resume' }
  | { name: 'help' };

/**
 * An outbox job is a write to an outside service, or a workflow's next move. It is committed with
 * the change that caused it, and a worker runs it afterwards.
 */
export type OutboxJob =
  /**
   * Posts the review of a task that is still running. The task completes once the review is posted.
   */
  | { kind: 'post_review'; taskAttempt: number }
  /** Posts a stored review at the request of a client, which waits for the result. */
  | { kind: 'share_review'; prNumber: number }
  | {
      kind: 'create_pr';
      branch: string;
      title?: string;
      description?: string;
      targetBranch?: string;
      /** If true, unverified work is opened as a draft pull request. */
      allowUnverified?: boolean;
      /** If true, no client is waiting, so the job is retried through an outage. */
      isUnattended?: boolean;
    }
  | { kind: 'report_status' }
  | {
      kind: 'command';
      command: CommentCommand;
      author: { id: number; login: string };
      keyName: string;
    }
  | { kind: 'withdraw_approval'; keyName: string }
  | { kind: 'answer_command' }
  | { kind: 'advance_run'; runId: string }
  /** A step that calls a user's URL sets `mayHang`, which puts it on the `callbacks` queue. */
  | { kind: 'run_step'; runId: string; path: string; mayHang: boolean }
  | { kind: 'trigger'; name: string; keyName: string; activity: Activity }
  | { kind: 'callback'; payload: Callback };

/** The outcome stays in the outbox for a while, so that a waiting gateway can read it. */
export type OutboxOutcome =
  | { status: 'done'; answer?: PullRequestAnswer | PostedReviewAnswer }
  | { status: 'failed'; code: ErrorCode; message: string };
