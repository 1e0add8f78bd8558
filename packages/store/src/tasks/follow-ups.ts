import { canMove, taskMoves, type TaskMove } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { now } from '../database.ts';
import {
  findSnapshotOutline,
  listExtraOutlines,
  workspaceGone,
  type ExtraOutline,
  type SnapshotOutline,
} from '../snapshots.ts';
import type { Store, Transaction } from '../store.ts';
import { changeTask, type TaskChange, type TaskFields } from './change-task.ts';
import { requireNoHeir } from './pull-requests.ts';
import { lockTask, type TaskRef, type TaskRow } from './read-tasks.ts';
import { requireSecretsKept } from './task-secrets.ts';

function remedyForFailure({ id, changes }: TaskRow): string {
  const other = changes ? ', or start a new task from its files with config.workspace_task_id' : '';
  return `; continue it with POST /api/v1/tasks/${id}/retry${other}`;
}

/**
 * Locks a task that will continue from its snapshot. If two callers race, the second gets a
 * conflict.
 */
export async function lockForFollowUp(
  tx: Transaction,
  ref: TaskRef,
  move: TaskMove,
): Promise<{ task: TaskRow; move: TaskMove; snapshot: SnapshotOutline; extras: ExtraOutline[] }> {
  const task = await lockTask(tx.db, ref);
  const isAfterFailure = move === 'createPr' && task.status === 'failed' && task.iteration > 1;
  if (!isAfterFailure && !canMove(task.status, move)) {
    const wanted = taskMoves[move].from.join(' or ');
    const remedy = task.status === 'failed' ? remedyForFailure(task) : '';
    throw new CodeForgeError(
      'conflict',
      `the task is ${task.status}, and must be ${wanted}${remedy}`,
    );
  }
  if (isAfterFailure) await requireNoHeir(tx.db, task);
  const snapshot = await findSnapshotOutline(tx.db, task.id);
  if (!snapshot) throw workspaceGone();
  requireSecretsKept(task);
  const extras = task.config.extra_repos ? await listExtraOutlines(tx.db, task.id) : [];
  return { task, move: isAfterFailure ? 'createPrAfterFailure' : move, snapshot, extras };
}

/** Ends a task's `creating_pr`. A task whose last follow-up had failed goes back to `failed`. */
export async function endCreatingPr(
  tx: Transaction,
  ref: TaskRef,
  change: TaskChange & { move: 'recordPr' | 'abandonPr' },
): Promise<TaskRow> {
  const task = await lockTask(tx.db, ref);
  return changeTask(
    tx,
    task,
    task.error === null ? change : { ...change, move: 'endPrAfterFailure' },
  );
}

function queueRun(
  store: Store,
  ref: TaskRef,
  move: 'instruct' | 'review',
  fieldsFor: (task: TaskRow, extras: ExtraOutline[]) => TaskFields,
): Promise<TaskRow> {
  return store.transact(async (tx) => {
    const { task, extras } = await lockForFollowUp(tx, ref, move);
    const newRun = { dueAt: now, runStartedAt: null, runUsage: null, retry: null };
    const set = { ...fieldsFor(task, extras), ...newRun };
    const queued = await changeTask(tx, task, { move, set });
    tx.enqueue({ queue: 'agents', id: queued.id, attempt: queued.attempt });
    return queued;
  });
}

export function instructTask(store: Store, ref: TaskRef, prompt: string): Promise<TaskRow> {
  return queueRun(store, ref, 'instruct', (task) => {
    if (task.type === 'command') {
      const message =
        'a command task has no agent; carry on in a new task, with config.workspace_task_id';
      throw new CodeForgeError('conflict', message);
    }
    return { currentPrompt: prompt, iteration: task.iteration + 1 };
  });
}

export function reviewTask(
  store: Store,
  ref: TaskRef,
  requested: Partial<NonNullable<TaskRow['reviewer']>>,
): Promise<TaskRow> {
  return queueRun(store, ref, 'review', ({ config }, extras) => {
    const changed = extras.find(({ hasChanges }) => hasChanges);
    if (changed) {
      const message = `a review reads one repository's changes, and the task has changed "${changed.name}"; review its pull requests instead`;
      throw new CodeForgeError('conflict', message);
    }
    return {
      reviewer: { cli: requested.cli ?? config.cli, model: requested.model },
      reviewError: null,
    };
  });
}
