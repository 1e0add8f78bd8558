import { WakeSignal, repeat, type Stoppable } from '@codeforge/runtime';
import { UPKEEP_TOPIC, expireRows } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { sweepDisk, type SizeCache } from './sweep-disk.ts';

/** This pause keeps a burst of deletions from causing one sweep each. */
const MIN_PAUSE_MS = 200;

export interface Upkeep extends Stoppable {
  /** Returns the disk usage that the last sweep measured. */
  diskUsageMb(): number;
  /** Sweeps the disk now, and returns its usage afterwards. */
  sweep: () => Promise<number>;
}

/** Cleans up at each interval, and immediately when a workspace is deleted through the API. */
export function startUpkeep(deps: Pick<WorkerDeps, 'store' | 'config' | 'logger'>): Upkeep {
  const { store, config, logger } = deps;
  const wakeSignal = new WakeSignal();
  const unsubscribe = store.signals.subscribe(UPKEEP_TOPIC, wakeSignal.wake);
  const sizes: SizeCache = new Map();
  let diskUsageMb = 0;
  let lastSweep: Promise<unknown> = Promise.resolve();

  function sweep(): Promise<number> {
    const next = lastSweep.then(async () => (diskUsageMb = await sweepDisk(deps, sizes)));
    lastSweep = next.catch(() => undefined);
    return next;
  }

  async function cleanUp(): Promise<void> {
    await expireRows(store, config.upkeep);
    await sweep();
  }
  const onError = (error: unknown): void => logger.warn('upkeep failed', { error });
  const loop = repeat(
    MIN_PAUSE_MS,
    () =>
      cleanUp()
        .catch(onError)
        .then(() => wakeSignal.wait(config.upkeep.interval_seconds * 1000)),
    onError,
  );

  return {
    diskUsageMb: () => diskUsageMb,
    sweep,
    async stop() {
      unsubscribe();
      const stopping = loop.stop();
      wakeSignal.wake();
      await stopping;
    },
  };
}
