import { pause, type Logger, type Stoppable } from '@codeforge/runtime';
import { checkStore, type Store } from '@codeforge/store';

const CHECK_EVERY_MS = 2000;
const MAX_OUTAGE_MS = 120_000;

async function waitForLongOutage(store: Store, signal: AbortSignal): Promise<void> {
  let healthyAtMs = performance.now();
  while (!signal.aborted && performance.now() - healthyAtMs < MAX_OUTAGE_MS) {
    await pause(CHECK_EVERY_MS, signal);
    if (signal.aborted || (await checkStore(store)).postgres === 'connected')
      healthyAtMs = performance.now();
  }
}

/**
 * Stops a worker. Its runs wait for Postgres without a limit, so once the drain is over, an outage
 * of two minutes ends the wait for them.
 */
export async function stopWorker(
  worker: Stoppable,
  { store, logger, drainSeconds }: { store: Store; logger: Logger; drainSeconds: number },
): Promise<void> {
  const stopped = new AbortController();
  async function giveUp(): Promise<void> {
    await pause(drainSeconds * 1000, stopped.signal);
    await waitForLongOutage(store, stopped.signal);
    if (!stopped.signal.aborted) logger.error('stopping with work that Postgres has not stored');
  }
  await Promise.race([worker.stop(), giveUp()]).finally(() => stopped.abort());
}
