import {
  isAtRest,
  taskMoves,
  type StreamedEvent,
  type TaskEvent,
  type TaskMove,
} from '@codeforge/contract';
import { and, eq, inArray, sql } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import { now } from '../database.ts';
import { appendEvents, stamp } from '../event-log.ts';
import { LeaseLostError, isHeld, released, type Lease } from '../leases.ts';
import { addTeamJob } from '../outbox/outbox.ts';
import { tasks } from '../schema.ts';
import type { Transaction } from '../store.ts';
import type { TaskRow } from './read-tasks.ts';

export type TaskFields = Omit<PgUpdateSetSource<typeof tasks>, 'id' | 'status' | 'lastEvent'>;

export interface TaskChange {
  move?: TaskMove;
  set?: TaskFields;
  events?: TaskEvent[];
}

export const NOT_WAITING = { waiting: null, waitingUntil: null, breakerId: null };

function columnsOf(move: TaskMove): PgUpdateSetSource<typeof tasks> {
  const status = taskMoves[move].to;
  if (!isAtRest(status)) return { status, finishedAt: null, areEventsKept: true };
  const idle = {
    ...released(null),
    ...NOT_WAITING,
    waitingSince: null,
    tries: 0,
    stopReason: null,
  };
  return { status, ...idle, finishedAt: now };
}

/**
 * Every change to a task goes through this function. It runs one UPDATE, guarded by the attempt and
 * the state table, and commits it with its events. A move to a finished status also ends the lease.
 */
export async function changeTask(
  tx: Transaction,
  lease: Lease,
  { move, set, events = [] }: TaskChange,
): Promise<TaskRow> {
  const [task] = await tx.db
    .update(tasks)
    .set({ ...(move && columnsOf(move)), ...set, lastEvent: sql`last_event + ${events.length}` })
    .where(and(isHeld(tasks, lease), move && inArray(tasks.status, taskMoves[move].from)))
    .returning();
  if (!task) throw new LeaseLostError();
  await appendEvents(tx, task.id, task.lastEvent, events.map(stamp));
  tx.signal(task.id);
  if (move) tx.moved(move);
  if (move && isAtRest(task.status) && task.workflowRunId)
    await addTeamJob(tx, task, { kind: 'advance_run', runId: task.workflowRunId });
  return task;
}

/**
 * Logs a batch of a run's output after event `afterSeq`. It is safe to repeat if a commit's
 * acknowledgement was lost, because a batch that is already in the log is not written again.
 */
export async function logTaskEvents(
  tx: Transaction,
  lease: Lease,
  afterSeq: number,
  batch: StreamedEvent[],
): Promise<void> {
  const lastEvent = afterSeq + batch.length;
  const { rowCount } = await tx.db
    .update(tasks)
    .set({ lastEvent })
    .where(and(isHeld(tasks, lease), eq(tasks.lastEvent, afterSeq)));
  if (rowCount === 1) {
    await appendEvents(tx, lease.id, lastEvent, batch);
  } else if (
    !(await tx.db.$count(tasks, and(isHeld(tasks, lease), eq(tasks.lastEvent, lastEvent))))
  ) {
    throw new LeaseLostError();
  }
  tx.signal(lease.id);
}
