import { fireDueSchedule } from '@codeforge/admission';
import { repeat, type Stoppable } from '@codeforge/runtime';
import type { WorkerDeps } from '../core/worker-deps.ts';

const CHECK_INTERVAL_MS = 1000;

/** Every worker looks for due schedules, and a row lock decides which worker fires each one. */
export function startScheduler({
  store,
  config,
  logger,
  closing,
  health,
}: Pick<WorkerDeps, 'store' | 'config' | 'logger' | 'closing' | 'health'>): Stoppable {
  const mayFire = (): boolean => !closing.aborted && health.trouble?.kind !== 'key';
  async function fireAll(): Promise<void> {
    while (mayFire() && (await fireDueSchedule(store, config)));
  }
  return repeat(CHECK_INTERVAL_MS, fireAll, (error) =>
    logger.warn('could not fire the schedules', { error }),
  );
}
