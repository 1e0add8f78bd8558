import { repeat, type Stoppable } from '@codeforge/runtime';
import {
  endOrphanedCancellations,
  listDueOutboxJobs,
  reconcileBreakers,
  wakeSlots,
} from '@codeforge/store';
import type { WorkerDeps } from './core/worker-deps.ts';

/**
 * A round enqueues only the oldest jobs. Later rounds reach the rest by the time these are done.
 */
const JOBS_PER_ROUND = 200;
const MAX_INTERVAL_SECONDS = 5;

/** Enqueues whatever is due: jobs that the queue has lost, and the work of workers that died. */
export function startReconciler({
  store,
  leaseOwner,
  logger,
}: Pick<WorkerDeps, 'store' | 'leaseOwner' | 'logger'>): Stoppable {
  async function reconcile(): Promise<void> {
    await endOrphanedCancellations(store, leaseOwner);
    for (const queue of ['outbox', 'callbacks'] as const) {
      const due = await listDueOutboxJobs(store.db, queue, JOBS_PER_ROUND);
      // A job that a worker took just before it died looks queued for a minute or more, so the
      // enqueue is forced when nothing is waiting.
      const isForced = due.length > 0 && (await store.queues.countWaiting(queue)) === 0;
      await store.queues.enqueue(due.map((job) => ({ ...job, isForced })));
    }
    await reconcileBreakers(store.db);
    await wakeSlots(store);
  }
  const everyMs = Math.min(leaseOwner.leaseSeconds / 2, MAX_INTERVAL_SECONDS) * 1000;
  return repeat(everyMs, reconcile, (error) =>
    logger.warn('could not reconcile the queues', { error }),
  );
}
