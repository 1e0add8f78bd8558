import { setTimeout as sleep } from 'node:timers/promises';
import { CodeForgeError } from './errors.ts';

export interface Stoppable {
  stop(): Promise<void>;
}

/** Sleeps for `ms`, or until the signal aborts. It never throws. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => undefined);
}

/**
 * Runs `work` now, and again after each pause. Runs never overlap, and `stop` waits for the last
 * one.
 */
export function repeat(
  everyMs: number,
  work: () => Promise<void>,
  onError: (error: unknown) => void,
): Stoppable {
  const stopping = new AbortController();
  const loop = (async (): Promise<void> => {
    while (!stopping.signal.aborted) {
      await work().catch(onError);
      await pause(everyMs, stopping.signal);
    }
  })();
  return {
    async stop() {
      stopping.abort();
      await loop;
    },
  };
}

/**
 * Like `Promise.all`, but a failure is thrown only once all the work has ended, so that none of it
 * runs on while its caller cleans up. Of several failures, the first in the list is thrown.
 */
export async function allEnded<const Work extends readonly unknown[]>(
  work: Work,
): Promise<{ -readonly [Index in keyof Work]: Awaited<Work[Index]> }> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

/** Stops waiting for work that cannot itself be aborted. */
export async function withDeadline<T>(work: Promise<T>, ms: number, what: string): Promise<T> {
  const late = Promise.withResolvers<never>();
  const timer = setTimeout(() => {
    late.reject(new CodeForgeError('unavailable', `${what} did not answer within ${ms} ms`));
  }, ms);
  try {
    return await Promise.race([work, late.promise]);
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Lets a loop sleep until it is woken. A wake-up that arrives while the loop is awake is not lost.
 */
export class WakeSignal {
  #isWoken = false;
  #endWait?: () => void;

  readonly wake = (): void => {
    this.#isWoken = true;
    this.#endWait?.();
  };

  async wait(maxMs: number): Promise<void> {
    if (!this.#isWoken) {
      const woken = Promise.withResolvers<void>();
      this.#endWait = woken.resolve;
      const timer = setTimeout(woken.resolve, maxMs);
      await woken.promise;
      clearTimeout(timer);
    }
    this.#isWoken = false;
  }
}
