import { pause, type Logger, type Stoppable } from '@codeforge/runtime';
import { checkStore, type Store } from '@codeforge/store';

const CHECK_EVERY_MS = 2000;

interface StopOptions {
  store: Store;
  logger: Logger;
  drainSeconds: number;
  outageSeconds?: number;
}

async function waitForLongOutage(
  store: Store,
  seconds: number,
  signal: AbortSignal,
): Promise<void> {
  let healthyAtMs = performance.now();
  while (!signal.aborted && performance.now() - healthyAtMs < seconds * 1000) {
    await pause(CHECK_EVERY_MS, signal);
    if (signal.aborted || (await checkStore(store)).postgres === 'connected')
      healthyAtMs = performance.now();
  }
}

/**
 * Stops a worker. Its runs wait for Postgres without a limit, so once the drain is over, an outage
 * of `outageSeconds` ends the wait for them.
 */
export async function stopWorker(
  worker: Stoppable,
  { store, logger, drainSeconds, outageSeconds = 120 }: StopOptions,
): Promise<void> {
  const stopped = new AbortController();
  async function giveUp(): Promise<void> {
    await pause(drainSeconds * 1000, stopped.signal);
    await waitForLongOutage(store, outageSeconds, stopped.signal);
    if (!stopped.signal.aborted) logger.error('stopping with work that Postgres has not stored');
  }
  await Promise.race([worker.stop(), giveUp()]).finally(() => stopped.abort());
}
