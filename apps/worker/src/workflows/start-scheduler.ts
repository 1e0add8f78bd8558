import { fireDueSchedule } from '@codeforge/admission';
import { repeat, type Stoppable } from '@codeforge/runtime';
import type { WorkerDeps } from '../core/worker-deps.ts';

const LOOK_EVERY_MS = 1000;

/** Every worker looks, and a row's lock decides which of them fires it. */
export function startScheduler({
  store,
  config,
  logger,
  closing,
}: Pick<WorkerDeps, 'store' | 'config' | 'logger' | 'closing'>): Stoppable {
  async function fireAll(): Promise<void> {
    while (!closing.aborted && (await fireDueSchedule(store, config)));
  }
  return repeat(LOOK_EVERY_MS, fireAll, (error) =>
    logger.warn('could not fire the schedules', { error }),
  );
}
