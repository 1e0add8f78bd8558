import { CodeForgeError, pause } from '@codeforge/runtime';
import type { Breaker } from './breaker.ts';

export interface BackoffOptions {
  /** Receives a sentence for the user before each wait. */
  onWait(message: string): void;
  clock?: { nowMs(): number; pause(ms: number, signal: AbortSignal): Promise<void> };
}

const FIRST_DELAY_SECONDS = 1;
const MAX_DELAY_SECONDS = 30;
const MAX_WAIT_SECONDS = 300;

const REAL_CLOCK = { nowMs: () => performance.now(), pause };

/**
 * Creates the breaker of a run that has no worker. It doubles its delay after each failure, and
 * gives up when the model would have been unavailable for five minutes.
 */
export function createBackoffBreaker({ onWait, clock = REAL_CLOCK }: BackoffOptions): Breaker {
  let outage: { sinceMs: number; failures: number } | undefined;
  return {
    async waitAfter({ message, retryAfterSeconds = 0 }, signal) {
      signal.throwIfAborted();
      outage ??= { sinceMs: clock.nowMs(), failures: 0 };
      const backoff = Math.min(FIRST_DELAY_SECONDS * 2 ** outage.failures++, MAX_DELAY_SECONDS);
      // The jitter keeps CI jobs that failed together from coming back together.
      const seconds = Math.max(retryAfterSeconds, backoff / 2) + (Math.random() * backoff) / 2;
      const waited = (clock.nowMs() - outage.sinceMs) / 1000;
      if (waited + seconds > MAX_WAIT_SECONDS) {
        const when = retryAfterSeconds > 0 ? `in ${Math.ceil(retryAfterSeconds)} s` : 'later';
        throw new CodeForgeError('provider_unavailable', `${message}; try again ${when}`, {
          taskCode: 'model_unavailable',
        });
      }
      onWait(`${message}; waiting ${Math.ceil(seconds)} s to try again`);
      await clock.pause(seconds * 1000, signal);
      signal.throwIfAborted();
    },
    onAnswered() {
      outage = undefined;
    },
  };
}
