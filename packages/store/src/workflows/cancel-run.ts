import { CodeForgeError } from '@codeforge/runtime';
import { withdrawOutboxJob } from '../outbox/outbox.ts';
import type { Store } from '../store.ts';
import { endCreatingPr } from '../tasks/follow-ups.ts';
import { stopTask } from '../tasks/end-task.ts';
import { endRun, lockRun, type RunRef } from './runs.ts';
import { listSteps, recordSteps } from './steps.ts';

const REASON = 'canceled by user';

/**
 * Ends a run and stops its active tasks in one commit. Returns false if the run had already ended.
 */
export function cancelRun(store: Store, ref: RunRef): Promise<boolean> {
  return store.transact(async (tx) => {
    if ((await lockRun(tx.db, ref)).finishedAt) return false;
    const active = (await listSteps(tx.db, ref.id)).filter(({ status }) => status === 'running');
    for (const { taskId: id, outboxJobId } of active) {
      if (!id) continue;
      if (outboxJobId && (await withdrawOutboxJob(tx, outboxJobId))) {
        await endCreatingPr(
          tx,
          { ...ref, id },
          {
            move: 'abandonPr',
            events: [{ type: 'git', event: 'pr_failed', data: { error: REASON } }],
          },
        );
      }
      await stopTask(tx, { ...ref, id }, REASON).catch((error: unknown) => {
        // A conflict means that the task has just ended, or is writing to a forge and cannot be
        // stopped.
        if (!(error instanceof CodeForgeError && error.code === 'conflict')) throw error;
      });
    }
    await recordSteps(
      tx,
      ref,
      active.toReversed().map((step) => ({ ...step, status: 'canceled' })),
    );
    await endRun(tx, ref, 'canceled', REASON);
    return true;
  });
}
