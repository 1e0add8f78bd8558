import { sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { LeaseLostError, claimedBy, isDue, type LeaseOwner } from '../leases.ts';
import { tasks } from '../schema.ts';
import type { Transaction } from '../store.ts';
import { NOT_WAITING } from './change-task.ts';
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
      ...NOT_WAITING,
      // Only a wait for a model or a forge is bounded, so only that one is counted on.
      waitingSince: sql`case when waiting ->> 'reason' in ('worker', 'database', 'fetch') then null else waiting_since end`,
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
