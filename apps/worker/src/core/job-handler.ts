import type { PostedReviewAnswer, PullRequestAnswer } from '@codeforge/contract';
import type { Transaction } from '@codeforge/store';

/** What is committed together with the outbox job's end. */
export type Settlement = (tx: Transaction) => Promise<unknown>;

export interface Performed {
  settle?: Settlement;
  /** For the client that waits. */
  answer?: PullRequestAnswer | PostedReviewAnswer;
}

/** How long to keep trying while the other side is down or busy. The pauses double from 1 s. */
export interface RetryPolicy {
  maxTries: number;
  /** It gives up when it is asked to wait for longer. */
  maxPauseSeconds: number;
}

export const WHILE_A_CLIENT_WAITS: RetryPolicy = { maxTries: 4, maxPauseSeconds: 20 };
/** About four hours. */
export const THROUGH_AN_OUTAGE: RetryPolicy = { maxTries: 56, maxPauseSeconds: Infinity };

export interface JobAttempt {
  /** The same on every try. */
  id: string;
  signal: AbortSignal;
}

export interface JobHandler {
  retryPolicy: RetryPolicy;
  /** It may be called again after any failure, so it looks before it writes. */
  perform(run: JobAttempt): Promise<Performed>;
  giveUp?(error: string): Settlement;
}
