import { sql } from 'drizzle-orm';
import { secondsFromNow, type Database } from '../database.ts';
import { LeaseLostError, claimedBy, isDue, released, type LeaseOwner } from '../leases.ts';
import { tasks } from '../schema.ts';
import type { Transaction } from '../store.ts';
import { changeTask, type TaskFields } from './change-task.ts';
import { lockTask, type TaskRow } from './read-tasks.ts';

/** Takes the lease, if the task has work to do and nobody holds it. */
export async function claimTask(
  db: Database,
  id: string,
  leaseOwner: LeaseOwner,
): Promise<TaskRow | undefined> {
  const [task] = await db
    .update(tasks)
    .set({
      ...claimedBy(leaseOwner),
      startedAt: sql`coalesce(started_at, now())`,
      runStartedAt: sql`coalesce(run_started_at, now())`,
    })
    .where(isDue(tasks, id))
    .returning();
  return task;
}

/** Locks a task and reads it again. Throws if the caller no longer holds the task's lease. */
export async function lockHeldTask(tx: Transaction, held: TaskRow): Promise<TaskRow> {
  const task = await lockTask(tx.db, held);
  if (task.attempt !== held.attempt) throw new LeaseLostError();
  return task;
}

/** Returns unfinished work to the queue, without counting it as a try. */
export async function handBackTask(
  tx: Transaction,
  task: TaskRow,
  reason: string,
  set: TaskFields = {},
  delaySeconds = 0,
): Promise<void> {
  const { id, attempt } = await changeTask(tx, task, {
    set: { ...set, ...released(secondsFromNow(delaySeconds)), tries: task.tries - 1 },
    events: [{ type: 'system', event: 'task_requeued', data: { reason } }],
  });
  tx.enqueue({ queue: 'agents', id, attempt, delayMs: Math.ceil(delaySeconds * 1000) });
}
