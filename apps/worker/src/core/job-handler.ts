import type { PostedReviewAnswer, PullRequestAnswer } from '@codeforge/contract';
import type { Transaction } from '@codeforge/store';

/** Database writes that are committed in the transaction that finishes the outbox job. */
export type SaveResult = (tx: Transaction) => Promise<unknown>;

export interface JobResult {
  save?: SaveResult;
  /** The response for a client that is waiting for the job. */
  answer?: PullRequestAnswer | PostedReviewAnswer;
}

/** Limits the retries while the remote service is down or busy. The delays double from 1 s. */
export interface RetryPolicy {
  maxTries: number;
  /** The job fails if the next delay, such as a `Retry-After`, would be longer than this. */
  maxDelaySeconds: number;
}

export const INTERACTIVE_RETRY_POLICY: RetryPolicy = { maxTries: 4, maxDelaySeconds: 20 };
/** Retries for about four hours, to outlast an outage. */
export const BACKGROUND_RETRY_POLICY: RetryPolicy = { maxTries: 56, maxDelaySeconds: Infinity };

export interface JobAttempt {
  /** The outbox job's id, which is the same on every try. */
  id: string;
  signal: AbortSignal;
}

export interface JobHandler {
  retryPolicy: RetryPolicy;
  /** Does the job. Any failure may cause another call, so check what exists before writing. */
  perform(attempt: JobAttempt): Promise<JobResult>;
  giveUp?(error: string): SaveResult;
}
