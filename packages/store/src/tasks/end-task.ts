import {
  findStopMove,
  hasChanges,
  isNothingToReport,
  type Callback,
  type TaskErrorCode,
  type TaskEvent,
} from '@codeforge/contract';
import { CodeForgeError, traceIdOf } from '@codeforge/runtime';
import { and, isNotNull, isNull, lte, or } from 'drizzle-orm';
import { now } from '../database.ts';
import { mayTakeOver, released, type LeaseOwner } from '../leases.ts';
import { addTaskJob, withdrawPosting } from '../outbox/outbox.ts';
import { tasks } from '../schema.ts';
import type { Store, Transaction } from '../store.ts';
import { changeTask, type TaskChange } from './change-task.ts';
import { copyCheckpointToSnapshot, deleteCheckpoint } from './checkpoints.ts';
import { recordIteration } from './iterations.ts';
import { lockTask, type TaskRef, type TaskRow } from './read-tasks.ts';

type ExtraChanges = Omit<TaskChange, 'move'>;

export interface TaskFailure {
  code: TaskErrorCode;
  message: string;
}

const canceledEvent: TaskEvent = { type: 'system', event: 'task_canceled', data: null };

/** A signal on this topic tells the lease's holder to stop the task. */
export function stopTopic(taskId: string): string {
  return `stop:${taskId}`;
}

function toCallback(task: TaskRow): Callback {
  const outcome = {
    result: task.result ?? undefined,
    output: task.output ?? undefined,
    verification: task.verification ?? undefined,
    changes_summary: task.changes ?? undefined,
    // After a follow-up, the task's review describes earlier work, so it is left out.
    ...(task.iteration === 1 && {
      review_result: task.reviewResult ?? undefined,
      review_error: task.reviewError ?? undefined,
    }),
  };
  return {
    task_id: task.id,
    ...(task.status === 'failed'
      ? { status: 'failed', error: task.error ?? '', error_code: task.errorCode ?? undefined }
      : { status: 'completed', ...outcome }),
    iteration: task.iteration,
    usage: task.usage ?? undefined,
    metadata: task.metadata ?? undefined,
    trace_id: traceIdOf(task.traceparent),
    finished_at: (task.finishedAt ?? new Date()).toISOString(),
  };
}

/** These are the reasons to stop a review when nothing went wrong. They become the task's error. */
export const SUPERSEDED = 'superseded by a newer push';
export const PULL_CLOSED = 'the pull request was closed';

export function isOutdated(error: string | null): boolean {
  return error === SUPERSEDED || error === PULL_CLOSED;
}

/**
 * Returns true if the task's current work is a review that is posted to its pull request
 * automatically.
 */
export function isPostedReview({ type, config, iteration, status }: TaskRow): boolean {
  return (
    type === 'pr_review' &&
    config.output_mode === 'post_comments' &&
    iteration === 1 &&
    status !== 'reviewing'
  );
}

/**
 * A review that ended without posting must report a commit status, unless it was outdated before it
 * began.
 */
function needsCommitStatus(ended: TaskRow): boolean {
  if (!ended.pullId || !isPostedReview(ended) || ended.reviewUrl) return false;
  return ended.pendingCommit !== null || !isOutdated(ended.error);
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
  if (ended.command && ended.iteration === 1)
    await addTaskJob(tx, ended, { kind: 'answer_command' });
  if (needsCommitStatus(ended)) await addTaskJob(tx, ended, { kind: 'report_status' });
  if (ended.callbackUrl && !isQuietRun(ended))
    await addTaskJob(tx, ended, { kind: 'callback', payload: toCallback(ended) });
}

/** Completes a task whose result is stored. */
export function completeTask(
  tx: Transaction,
  task: TaskRow,
  { set, events = [] }: ExtraChanges = {},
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

/**
 * Fails a task's unfinished work, and keeps its checkpoint for a retry. A follow-up's checkpoint does
 * not replace the finished iterations' snapshot. If a review of a completed task fails, the task
 * stays completed.
 */
export async function failTask(
  tx: Transaction,
  task: TaskRow,
  { code, message: error }: TaskFailure,
  { set, events = [] }: ExtraChanges = {},
): Promise<void> {
  if (task.status === 'reviewing') {
    await deleteCheckpoint(tx.db, task.id);
    await changeTask(tx, task, {
      move: 'endReview',
      set: { ...set, reviewError: error },
      events: [...events, { type: 'system', event: 'review_failed', data: { error } }],
    });
    return;
  }
  const kept = task.iteration === 1 && (await copyCheckpointToSnapshot(tx.db, task.id));
  await endIteration(tx, task, {
    move: 'fail',
    // Part of a stored review may already be on the forge, so such a task keeps its dedupe key.
    set: {
      ...kept,
      ...set,
      error,
      errorCode: code,
      ...(!task.reviewResult && { dedupeKey: null }),
    },
    events: [
      ...events,
      { type: 'system', event: 'task_failed', data: { error, error_code: code } },
    ],
  });
}

/** Fails a task that someone asked to stop for this reason. */
export function failStoppedTask(
  tx: Transaction,
  task: TaskRow,
  reason: string,
  set?: TaskChange['set'],
): Promise<void> {
  const code = isOutdated(reason) ? 'superseded' : 'canceled';
  return failTask(tx, task, { code, message: reason }, { set, events: [canceledEvent] });
}

/**
 * Stops a task. If a worker holds the task, that worker ends it, so its processes are gone and its
 * spend is recorded by the time its status is `failed`.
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
  await failStoppedTask(tx, task, reason);
}

export function cancelTask(store: Store, ref: TaskRef, reason: string): Promise<void> {
  return store.transact((tx) => stopTask(tx, ref, reason));
}

/** Ends the canceled tasks whose workers died before ending them. */
export function endOrphanedCancellations(store: Store, asker?: LeaseOwner): Promise<void> {
  const isOrphan = asker && or(isNull(tasks.workerId), mayTakeOver(asker));
  return store.transact(async (tx) => {
    const orphans = await tx.db
      .select()
      .from(tasks)
      .where(and(lte(tasks.dueAt, now), isNotNull(tasks.stopReason), isOrphan))
      .for('no key update', { skipLocked: true });
    for (const task of orphans) {
      await failStoppedTask(tx, task, task.stopReason ?? '');
    }
  });
}
