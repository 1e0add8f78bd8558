import { WakeSignal, repeat, type Stoppable } from '@codeforge/runtime';
import { UPKEEP_TOPIC, expireRows } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { sweepDisk, type SizeCache } from './sweep-disk.ts';

/** Keeps a burst of deletions from causing a sweep each. */
const LEAST_PAUSE_MS = 200;

export interface Upkeep extends Stoppable {
  /** As of the last sweep. */
  diskUsageMb(): number;
}

/** Clears up at each interval, and at once when a workspace is deleted through the API. */
export function startUpkeep(deps: Pick<WorkerDeps, 'store' | 'config' | 'logger'>): Upkeep {
  const { store, config, logger } = deps;
  const bell = new WakeSignal();
  const unsubscribe = store.signals.subscribe(UPKEEP_TOPIC, bell.ring);
  const sizes: SizeCache = new Map();
  let diskUsageMb = 0;

  async function clearUp(): Promise<void> {
    await expireRows(store, config.upkeep);
    diskUsageMb = await sweepDisk(deps, sizes);
  }
  const onError = (error: unknown): void => logger.warn('upkeep failed', { error });
  const loop = repeat(
    LEAST_PAUSE_MS,
    () =>
      clearUp()
        .catch(onError)
        .then(() => bell.wait(config.upkeep.interval_seconds * 1000)),
    onError,
  );

  return {
    diskUsageMb: () => diskUsageMb,
    async stop() {
      unsubscribe();
      const stopping = loop.stop();
      bell.ring();
      await stopping;
    },
  };
}
