import { addUsage, type RetryRequest } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { and, eq } from 'drizzle-orm';
import { now, type Database } from '../database.ts';
import { checkpoints, iterations } from '../schema.ts';
import {
  findSnapshot,
  findSnapshotOutline,
  listExtraSnapshots,
  workspaceGone,
} from '../snapshots.ts';
import type { Transaction } from '../store.ts';
import { changeTask } from './change-task.ts';
import { findCheckpoint, saveCheckpoint, type Checkpoint } from './checkpoints.ts';
import { requireNoHeir } from './pull-requests.ts';
import { lockTask, type TaskRef, type TaskRow } from './read-tasks.ts';
import { requireSecretsKept } from './task-secrets.ts';

/**
 * Decides where a retry continues. Work that was interrupted continues as it was. After a last
 * answer, or with a new prompt, the agent is asked again in its conversation.
 */
function rewind(
  { state, conversation, openConversation }: Checkpoint,
  hasPrompt: boolean,
): Pick<Checkpoint, 'state' | 'openConversation'> {
  const { answer, output: _output, laterAnswers = [], ...files } = state;
  const isInterrupted = openConversation !== null || answer !== undefined;
  const hasAnswered = answer !== undefined || laterAnswers.length > 0;
  if (!hasAnswered || (isInterrupted && !hasPrompt))
    return { state: { ...state, workedSeconds: 0 }, openConversation };
  return {
    state: { ...files, attempt: 1, workedSeconds: 0 },
    openConversation: (laterAnswers.length > 0 ? null : openConversation) ?? conversation,
  };
}

/** A first iteration that failed under an earlier release may have a snapshot, but no checkpoint. */
async function makeCheckpointOfSnapshot(db: Database, task: TaskRow): Promise<void> {
  const snapshot = await findSnapshot(db, task.id);
  if (!snapshot?.conversation || !task.changes) return;
  const { baseBranch, baseCommit, headCommit, baseRef, bundle, diff, conversation } = snapshot;
  const revision = { baseBranch, baseCommit, headCommit, baseRef };
  const verification = task.verification ?? undefined;
  const state = {
    revision,
    handedCommit: baseCommit,
    changes: task.changes,
    verification,
    attempt: 1,
  };
  const checkpoint = { state, bundle, diff, conversation, openConversation: conversation };
  await saveCheckpoint(db, task.id, checkpoint, await listExtraSnapshots(db, task.id));
}

async function prepareKeptWork(db: Database, task: TaskRow, hasPrompt: boolean): Promise<void> {
  const checkpoint = await findCheckpoint(db, task.id);
  if (checkpoint) {
    const rewound = rewind(checkpoint, hasPrompt);
    await db.update(checkpoints).set(rewound).where(eq(checkpoints.taskId, task.id));
    return;
  }
  const needsSnapshot = task.iteration > 1 || task.config.workspace_task_id;
  if (needsSnapshot && !(await findSnapshotOutline(db, task.id))) throw workspaceGone();
  if (task.iteration === 1) await makeCheckpointOfSnapshot(db, task);
}

/** Returns a task's columns with new limits, which the repository's file cannot override. */
export function withLimits(
  { config, openSettings }: TaskRow,
  limits: RetryRequest['config'] = {},
): Partial<TaskRow> {
  return {
    config: { ...config, ...limits },
    openSettings: openSettings?.filter((name) => !(name in limits)),
  };
}

/** Queues a failed task's last iteration again, to continue from what it kept with fresh limits. */
export async function retryTask(
  tx: Transaction,
  ref: TaskRef,
  { prompt, config }: RetryRequest = {},
): Promise<TaskRow> {
  const task = await lockTask(tx.db, ref);
  if (task.status !== 'failed')
    throw new CodeForgeError('conflict', `the task is ${task.status}, and must be failed`);
  if (prompt && task.type === 'command')
    throw new CodeForgeError('conflict', 'a command task has no agent, so it takes no prompt');
  requireSecretsKept(task);
  await requireNoHeir(tx.db, task);
  await prepareKeptWork(tx.db, task, prompt !== undefined);
  await tx.db
    .delete(iterations)
    .where(and(eq(iterations.taskId, task.id), eq(iterations.number, task.iteration)));

  const earlier = task.retry?.earlierUsage ?? null;
  const earlierUsage = task.runUsage ? addUsage(earlier, task.runUsage) : earlier;
  const queued = await changeTask(tx, task, {
    move: task.iteration > 1 ? 'retryFollowUp' : 'retry',
    set: {
      ...withLimits(task, config),
      retry: {
        prompt: prompt ?? task.retry?.prompt,
        earlierUsage,
      },
      error: null,
      errorCode: null,
      runUsage: null,
      dueAt: now,
      ...(task.iteration === 1 && { result: null }),
    },
    events: [{ type: 'system', event: 'task_retried', data: { prompt } }],
  });
  tx.enqueue({ queue: 'agents', id: queued.id, attempt: queued.attempt });
  return queued;
}
