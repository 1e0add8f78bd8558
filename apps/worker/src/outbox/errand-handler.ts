import type { Transaction } from '@codeforge/store';

/** What is committed together with the errand's removal from the outbox. */
export type Settlement = (tx: Transaction) => Promise<void>;

export interface ErrandHandler {
  /** A forge that is down or busy is tried this many times, with growing pauses. */
  maxTries: number;
  /** It may be called again after any failure, so it looks before it writes. */
  perform(signal: AbortSignal): Promise<Settlement>;
  giveUp(error: string): Settlement;
}
