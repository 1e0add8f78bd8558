import { isAtRest } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { and, eq, inArray, isNotNull, or } from 'drizzle-orm';
import { claims, runSteps, runs, tasks, ticks } from '../schema.ts';
import { UPKEEP_TOPIC } from '../snapshots.ts';
import type { Transaction } from '../store.ts';
import { getTask, lockTask, type TaskRef, type TaskRow } from '../tasks/read-tasks.ts';
import { lockRun } from '../workflows/runs.ts';
import { deleteEvents } from './delete-events.ts';
import { LIVE_NEED_OF_TASK } from './needs.ts';

/**
 * Deletes finished tasks with all that they stored, and every reference to them. Lock their runs
 * first, and then the tasks. Their spend is booked elsewhere, and stays.
 */
export async function deleteTaskRows(
  { db }: Transaction,
  doomed: Pick<TaskRow, 'id' | 'workflowRunId'>[],
): Promise<void> {
  const ids = doomed.map(({ id }) => id);
  const runIds = doomed.flatMap(({ workflowRunId }) => workflowRunId ?? []);
  if (runIds.length > 0) {
    // A retry of the run would miss the task's files, and leave its cost out of the budget.
    await db
      .update(runs)
      .set({ sealed: null })
      .where(and(inArray(runs.id, runIds), isNotNull(runs.sealed)));
    const namesTask = or(inArray(runSteps.taskId, ids), inArray(runSteps.earlierTaskId, ids));
    await db
      .update(runSteps)
      .set({ taskId: null, earlierTaskId: null })
      .where(and(inArray(runSteps.runId, runIds), namesTask));
  }
  await db.update(claims).set({ taskId: null }).where(inArray(claims.taskId, ids));
  // A tick without its task would count as running, and its schedule would never fire again.
  await db.delete(ticks).where(inArray(ticks.taskId, ids));
  await deleteEvents(db, ids);
  await db.delete(tasks).where(inArray(tasks.id, ids));
}

/** Deletes a finished task that no live work needs, and returns it. */
export async function deleteTask(tx: Transaction, ref: TaskRef): Promise<TaskRow> {
  const { workflowRunId } = await getTask(tx.db, ref);
  if (workflowRunId) await lockRun(tx.db, { ...ref, id: workflowRunId });
  const task = await lockTask(tx.db, ref);
  if (!isAtRest(task.status)) {
    const message = `the task is ${task.status}; cancel it, or wait until it ends`;
    throw new CodeForgeError('conflict', message);
  }
  const [need] = await tx.db
    .select({ reason: LIVE_NEED_OF_TASK })
    .from(tasks)
    .where(eq(tasks.id, task.id));
  if (need?.reason) throw new CodeForgeError('conflict', `the task is in use: ${need.reason}`);
  await deleteTaskRows(tx, [task]);
  tx.signal(UPKEEP_TOPIC);
  return task;
}
