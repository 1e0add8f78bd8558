import { and, eq, inArray, isNotNull, sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { addTeamJob } from '../outbox/outbox.ts';
import { outbox, runSteps } from '../schema.ts';
import type { Transaction } from '../store.ts';
import { changeRun, type RunRow } from './runs.ts';

export async function hasUnfinishedStepJob(db: Database, runId: string): Promise<boolean> {
  const isStepJob = sql`errand ->> 'kind' = 'run_step' and errand ->> 'runId' = ${runId}`;
  return (await db.$count(outbox, and(isNotNull(outbox.dueAt), isStepJob))) > 0;
}

/** Sets a failed run going again, with the steps at `paths` to begin again. Lock the run first. */
export async function reopenRun(
  tx: Transaction,
  run: RunRow,
  paths: string[],
  maxBudgetUsd: number | undefined,
): Promise<void> {
  // A step that waits for a pull request names a task too, but that task is another step's.
  const ownTaskId = sql`case when errand_id is null then task_id end`;
  await tx.db
    .update(runSteps)
    .set({
      isReopened: true,
      earlierTaskId: sql`coalesce(${ownTaskId}, earlier_task_id)`,
      taskId: null,
      outboxJobId: null,
    })
    .where(and(eq(runSteps.runId, run.id), inArray(runSteps.path, paths)));
  const data = { run_id: run.id, steps: paths };
  await changeRun(tx, run, [{ type: 'workflow', event: 'workflow_retried', data }], {
    status: 'running',
    error: null,
    startedAt: sql`coalesce(started_at, now())`,
    finishedAt: null,
    areEventsKept: true,
    maxBudgetUsd,
  });
  await addTeamJob(tx, run, { kind: 'advance_run', runId: run.id });
}
