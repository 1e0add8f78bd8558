import { findStopMove, type TaskEvent } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { and, isNotNull, lte } from 'drizzle-orm';
import { now } from '../database.ts';
import { released } from '../leases.ts';
import { addErrand } from '../outbox.ts';
import { tasks } from '../schema.ts';
import type { Store, Transaction } from '../store.ts';
import { changeTask, type TaskChange } from './change-task.ts';
import { lockTask, type TaskRef, type TaskRow } from './read-tasks.ts';

type Extras = Omit<TaskChange, 'move'>;

export const canceledEvent: TaskEvent = { type: 'system', event: 'task_canceled', data: null };

/** The topic on which a lease's holder hears that it should stop. */
export function stopTopic(taskId: string): string {
  return `stop:${taskId}`;
}

/** Completes a task whose result is stored. */
export async function completeTask(
  tx: Transaction,
  task: TaskRow,
  { set, events = [] }: Extras = {},
): Promise<void> {
  const data = {
    result: task.result ?? '',
    changes_summary: task.changes ?? undefined,
    usage: task.usage ?? undefined,
    iteration: task.iteration,
  };
  await changeTask(tx, task, {
    move: 'complete',
    set: { ...set, ...((set?.reviewError ?? task.reviewError) && { dedupeKey: null }) },
    events: [...events, { type: 'result', event: 'task_completed', data }],
  });
}

/** Frees the agent's slot, and leaves the task running until a short job has posted its review. */
export async function awaitReviewPosting(tx: Transaction, task: TaskRow): Promise<void> {
  const { attempt } = await changeTask(tx, task, { set: released(null) });
  await addErrand(tx, task, { kind: 'post_review', taskAttempt: attempt });
}

/** Ends unfinished work. A review that fails leaves the work that it reviewed completed. */
export async function failTask(
  tx: Transaction,
  task: TaskRow,
  error: string,
  { set, events = [] }: Extras = {},
): Promise<void> {
  const isReview = task.status === 'reviewing';
  const event = isReview ? 'review_failed' : 'task_failed';
  await changeTask(tx, task, {
    move: isReview ? 'endReview' : 'fail',
    set: { ...set, ...(isReview ? { reviewError: error } : { error, dedupeKey: null }) },
    events: [...events, { type: 'system', event, data: { error } }],
  });
}

/**
 * Stops a task. One that a worker holds is ended by that worker, so that by the time the task
 * reads `failed` its processes are gone and its spend is recorded.
 */
export function cancelTask(store: Store, ref: TaskRef, reason: string): Promise<void> {
  return store.transact(async (tx) => {
    const task = await lockTask(tx.db, ref);
    if (!findStopMove(task.status)) {
      throw new CodeForgeError(
        'conflict',
        `the task is ${task.status}; there is nothing to cancel`,
      );
    }
    if (task.workerId) {
      await changeTask(tx, task, { set: { stopReason: reason } });
      tx.signal(stopTopic(task.id));
    } else {
      await failTask(tx, task, reason, { events: [canceledEvent] });
    }
  });
}

/** Ends the canceled tasks whose workers died before they could. */
export function endOrphanedCancellations(store: Store): Promise<void> {
  return store.transact(async (tx) => {
    const orphans = await tx.db
      .select()
      .from(tasks)
      .where(and(lte(tasks.dueAt, now), isNotNull(tasks.stopReason)))
      .for('no key update', { skipLocked: true });
    for (const task of orphans) {
      await failTask(tx, task, task.stopReason ?? '', { events: [canceledEvent] });
    }
  });
}
