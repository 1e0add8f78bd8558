import { claimNextTask, wakeSlots } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { processTask } from './process-task.ts';

/** Handles a job from the agents' queue: claims the next task, and runs it. */
export async function fillSlot(deps: WorkerDeps): Promise<void> {
  const { store, leaseOwner, logger } = deps;
  const task = await claimNextTask(store, leaseOwner, deps.health.listAvoidedWork());
  if (!task) return;
  const wakeOthers = (): Promise<void> =>
    wakeSlots(store).catch((error: unknown) =>
      logger.warn('could not wake the workers', { error }),
    );
  try {
    // Tasks that were accepted together share one job, so other slots may have to be woken.
    await Promise.all([processTask(deps, task), wakeOthers()]);
  } finally {
    // The team may have been at its cap, in which case the jobs of its waiting tasks are used up.
    await wakeOthers();
  }
}
