import {
  findStopMove,
  hasChanges,
  isNothingToReport,
  type Callback,
  type TaskEvent,
} from '@codeforge/contract';
import { CodeForgeError, traceIdOf } from '@codeforge/runtime';
import { and, isNotNull, lte } from 'drizzle-orm';
import { now } from '../database.ts';
import { released } from '../leases.ts';
import { addTaskJob, withdrawPosting } from '../outbox/outbox.ts';
import { tasks } from '../schema.ts';
import type { Store, Transaction } from '../store.ts';
import { changeTask, type TaskChange } from './change-task.ts';
import { deleteCheckpoint } from './checkpoints.ts';
import { recordIteration } from './iterations.ts';
import { lockTask, type TaskRef, type TaskRow } from './read-tasks.ts';

type Extras = Omit<TaskChange, 'move'>;

export const canceledEvent: TaskEvent = { type: 'system', event: 'task_canceled', data: null };

/** The topic on which a lease's holder hears that it should stop. */
export function stopTopic(taskId: string): string {
  return `stop:${taskId}`;
}

function toCallback(task: TaskRow): Callback {
  const outcome = {
    result: task.result ?? undefined,
    output: task.output ?? undefined,
    verification: task.verification ?? undefined,
    changes_summary: task.changes ?? undefined,
    // After a follow-up, the task's review is one of earlier work.
    ...(task.iteration === 1 && {
      review_result: task.reviewResult ?? undefined,
      review_error: task.reviewError ?? undefined,
    }),
  };
  return {
    task_id: task.id,
    ...(task.status === 'failed'
      ? { status: 'failed', error: task.error ?? '' }
      : { status: 'completed', ...outcome }),
    iteration: task.iteration,
    usage: task.usage ?? undefined,
    metadata: task.metadata ?? undefined,
    trace_id: traceIdOf(task.traceparent),
    finished_at: (task.finishedAt ?? new Date()).toISOString(),
  };
}

/** Why a review ends without anything having gone wrong. These become the task's error. */
export const SUPERSEDED = 'superseded by a newer push';
export const PULL_CLOSED = 'the pull request was closed';

/** Whether a task's present work is a review that goes on its pull request by itself. */
export function isPostedReview({ type, config, iteration, status }: TaskRow): boolean {
  return (
    type === 'pr_review' &&
    config.output_mode === 'post_comments' &&
    iteration === 1 &&
    status !== 'reviewing'
  );
}

/** A review that ended with nothing posted must say so, unless it was outdated before it began. */
function owesStatus(ended: TaskRow): boolean {
  if (!ended.pullId || !isPostedReview(ended) || ended.reviewUrl) return false;
  return (
    ended.pendingCommit !== null || (ended.error !== SUPERSEDED && ended.error !== PULL_CLOSED)
  );
}

function isQuietRun({ scheduleId, status, result, changes }: TaskRow): boolean {
  return (
    scheduleId !== null &&
    status === 'completed' &&
    !hasChanges(changes) &&
    isNothingToReport(result ?? '')
  );
}

async function endIteration(tx: Transaction, task: TaskRow, change: TaskChange): Promise<void> {
  const ended = await changeTask(tx, task, change);
  await recordIteration(tx.db, ended);
  if (ended.config.verify) await deleteCheckpoint(tx.db, ended.id);
  if (ended.command && ended.iteration === 1)
    await addTaskJob(tx, ended, { kind: 'answer_command' });
  if (owesStatus(ended)) await addTaskJob(tx, ended, { kind: 'report_status' });
  if (ended.callbackUrl && !isQuietRun(ended))
    await addTaskJob(tx, ended, { kind: 'callback', payload: toCallback(ended) });
}

/** Completes a task whose result is stored. */
export function completeTask(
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
  return endIteration(tx, task, {
    move: 'complete',
    set: { ...set, ...((set?.reviewError ?? task.reviewError) && { dedupeKey: null }) },
    events: [...events, { type: 'result', event: 'task_completed', data }],
  });
}

/** Frees the agent's slot, and leaves the task running until a short job has posted its review. */
export async function awaitReviewPosting(tx: Transaction, task: TaskRow): Promise<void> {
  const { attempt } = await changeTask(tx, task, { set: released(null) });
  await addTaskJob(tx, task, { kind: 'post_review', taskAttempt: attempt });
}

/** Ends unfinished work. A review that fails leaves the work that it reviewed completed. */
export async function failTask(
  tx: Transaction,
  task: TaskRow,
  error: string,
  { set, events = [] }: Extras = {},
): Promise<void> {
  if (task.status === 'reviewing') {
    await changeTask(tx, task, {
      move: 'endReview',
      set: { ...set, reviewError: error },
      events: [...events, { type: 'system', event: 'review_failed', data: { error } }],
    });
    return;
  }
  await endIteration(tx, task, {
    move: 'fail',
    // Part of a stored review may be on the forge already, so that one keeps its key.
    set: { ...set, error, ...(!task.reviewResult && { dedupeKey: null }) },
    events: [...events, { type: 'system', event: 'task_failed', data: { error } }],
  });
}

/**
 * Stops a task. One that a worker holds is ended by that worker, so that by the time the task
 * reads `failed` its processes are gone and its spend is recorded.
 */
export async function stopTask(tx: Transaction, ref: TaskRef, reason: string): Promise<void> {
  const task = await lockTask(tx.db, ref);
  if (!findStopMove(task.status)) {
    throw new CodeForgeError('conflict', `the task is ${task.status}; there is nothing to cancel`);
  }
  if (task.workerId) {
    await changeTask(tx, task, { set: { stopReason: reason, dedupeKey: null } });
    tx.signal(stopTopic(task.id));
    return;
  }
  const awaitsPosting = task.dueAt === null;
  if (awaitsPosting && !(await withdrawPosting(tx, task.id))) {
    throw new CodeForgeError(
      'conflict',
      'the review is being posted at this moment, which cannot be undone',
    );
  }
  await failTask(tx, task, reason, { events: [canceledEvent] });
}

export function cancelTask(store: Store, ref: TaskRef, reason: string): Promise<void> {
  return store.transact((tx) => stopTask(tx, ref, reason));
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
