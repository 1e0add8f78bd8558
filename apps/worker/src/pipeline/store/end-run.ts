import type { Usage } from '@codeforge/contract';
import { lockHeldTask, type TaskRow, type Transaction } from '@codeforge/store';
import { persist } from '../../core/retries.ts';
import { totalsWith } from '../../run/meter-task.ts';
import type { Run } from '../../run/run.ts';

/** The task's new usage totals. They are left out if the run called no model. */
export type Spend = { usage?: Usage; runUsage?: Usage };

/** Commits the end of a run, which also ends its lease. */
export async function endRun(
  { deps, task: claimed, log, meter }: Run,
  store: (tx: Transaction, task: TaskRow, spend: Spend) => Promise<unknown>,
): Promise<void> {
  await log
    .flush()
    .catch((error: unknown) => deps.logger.warn('events were not logged', { error }));
  await persist(deps.store, async (tx) => {
    const task = await lockHeldTask(tx, claimed);
    const spend = meter.model ? totalsWith(claimed, meter) : {};
    return store(tx, task, spend);
  });
}
