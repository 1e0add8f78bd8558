import { randomUUID } from 'node:crypto';
import type { TaskStatus } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import { and, eq, type SQL } from 'drizzle-orm';
import { now, type Database } from '../database.ts';
import { tasks } from '../schema.ts';
import { copySnapshot } from '../snapshots.ts';
import type { Store, Transaction } from '../store.ts';
import type { Vault } from '../vault.ts';
import { sealTaskSecrets, type TaskSecrets } from './task-secrets.ts';

type Given =
  | 'teamId'
  | 'type'
  | 'repoUrl'
  | 'prompt'
  | 'config'
  | 'openSettings'
  | 'providerKey'
  | 'callbackUrl'
  | 'metadata'
  | 'traceparent'
  | 'requestHash'
  | 'origin'
  | 'pullId'
  | 'workflowRunId'
  | 'scheduleId'
  | 'command';

export interface NewTask extends Pick<typeof tasks.$inferInsert, Given> {
  secrets: TaskSecrets;
  /** Of the tasks with one key, only the first is created. A failure frees this key. */
  dedupeKey?: string;
  /** The same, but the caller's own, and never freed. */
  idempotencyKey?: string;
}

export interface CreatedTask {
  id: string;
  status: TaskStatus;
  createdAt: Date;
  requestHash: string | null;
  /** False when an earlier task holds the key; the other fields are then that task's. */
  isNew: boolean;
}

const receipt = {
  id: tasks.id,
  status: tasks.status,
  createdAt: tasks.createdAt,
  requestHash: tasks.requestHash,
};

export async function findEarlierTask(
  db: Database,
  { teamId, dedupeKey, idempotencyKey }: Pick<NewTask, 'teamId' | 'dedupeKey' | 'idempotencyKey'>,
): Promise<CreatedTask | undefined> {
  const sameKey: SQL = idempotencyKey
    ? eq(tasks.idempotencyKey, idempotencyKey)
    : eq(tasks.dedupeKey, dedupeKey ?? '');
  const [earlier] = await db
    .select(receipt)
    .from(tasks)
    .where(and(eq(tasks.teamId, teamId), sameKey));
  return earlier && { ...earlier, isNew: false };
}

async function insertTask(
  db: Database,
  row: typeof tasks.$inferInsert,
): Promise<CreatedTask | undefined> {
  const [created] = await db
    .insert(tasks)
    .values({ ...row, dueAt: now })
    .onConflictDoNothing()
    .returning(receipt);
  const sourceId = row.config.workspace_task_id;
  if (created && sourceId && !(await copySnapshot(db, sourceId, row.id))) {
    throw invalidField(
      'config.workspace_task_id',
      'that task has no finished iteration, or its workspace is gone',
    );
  }
  return created && { ...created, isNew: true };
}

function toRow(vault: Vault, { secrets, ...fields }: NewTask): typeof tasks.$inferInsert {
  const id = randomUUID();
  return { ...fields, id, sealedSecrets: sealTaskSecrets(vault, id, secrets), status: 'pending' };
}

/** Creates a task that has no key, together with its cause. It gives the id. */
export async function addTask(tx: Transaction, vault: Vault, newTask: NewTask): Promise<string> {
  const row = toRow(vault, newTask);
  await insertTask(tx.db, row);
  tx.enqueue({ queue: 'agents', id: row.id, attempt: 0 });
  return row.id;
}

/** Commits the task, then enqueues it. It is usually one INSERT, as this is the API's busiest path. */
export async function createTask(store: Store, newTask: NewTask): Promise<CreatedTask> {
  const row = toRow(store.vault, newTask);
  const created = row.config.workspace_task_id
    ? await store.transact((tx) => insertTask(tx.db, row))
    : await insertTask(store.db, row);
  // The earlier one may fail, and so free its key, between the two statements.
  if (!created) return (await findEarlierTask(store.db, newTask)) ?? createTask(store, newTask);
  await store.announce([{ queue: 'agents', id: row.id, attempt: 0 }]);
  return created;
}
