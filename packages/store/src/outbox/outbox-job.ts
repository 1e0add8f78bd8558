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

/** A write to the outside world. It is committed with its cause, and done by a short job. */
export type OutboxJob =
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
      /** Work that is not verified then goes out as a draft. */
      allowUnverified?: boolean;
      /** No client waits for it, so it is tried through an outage. */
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
  /** One that calls a URL of a user's choice waits in line with the callbacks. */
  | { kind: 'run_step'; runId: string; path: string; mayHang: boolean }
  | { kind: 'trigger'; name: string; keyName: string; activity: Activity }
  | { kind: 'callback'; payload: Callback };

/** Left in the outbox for a while, for the gateway that waits on it. */
export type OutboxOutcome =
  | { status: 'done'; answer?: PullRequestAnswer | PostedReviewAnswer }
  | { status: 'failed'; code: ErrorCode; message: string };
