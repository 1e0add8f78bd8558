import { randomUUID } from 'node:crypto';
import type { TaskStatus } from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import { and, eq, sql, type SQL } from 'drizzle-orm';
import { batched } from '../batch.ts';
import type { Job } from '../broker/broker.ts';
import { byColumn } from '../by-column.ts';
import { isDatabaseOutage, type Database } from '../database.ts';
import { tasks } from '../schema.ts';
import { copySnapshot } from '../snapshots.ts';
import type { Store, Transaction } from '../store.ts';
import type { Vault } from '../vault.ts';
import { sealTaskSecrets, type TaskSecrets } from './task-secrets.ts';

type InputColumn =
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

export interface NewTask extends Pick<typeof tasks.$inferInsert, InputColumn> {
  secrets: TaskSecrets;
  /** If several tasks have the same key, only the first is created. A failure frees the key. */
  dedupeKey?: string;
  /**
   * The caller chooses this key. Only the first task with the key is created, and it is never
   * freed.
   */
  idempotencyKey?: string;
}

export interface CreatedTask {
  id: string;
  status: TaskStatus;
  createdAt: Date;
  requestHash: string | null;
  /** This is false if an earlier task holds the key. The other fields then describe that task. */
  isNew: boolean;
}

const createdColumns = {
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
    .select(createdColumns)
    .from(tasks)
    .where(and(eq(tasks.teamId, teamId), sameKey));
  return earlier && { ...earlier, isNew: false };
}

type NewRow = typeof tasks.$inferInsert;

const jobFor = ({ id }: { id: string }): Job => ({ queue: 'agents', id, attempt: 0 });

/** The result is undefined for each row whose key is already taken. */
async function insertRows(db: Database, rows: NewRow[]): Promise<(CreatedTask | undefined)[]> {
  const { names, values } = byColumn(tasks, rows);
  const created = await db.execute<{ id: string; at: string }>(
    sql`insert into tasks (${names}, due_at) select *, now() from unnest(${values})
      on conflict do nothing returning id, to_json(created_at) as at`,
  );
  const times = new Map(created.rows.map(({ id, at }) => [id, new Date(at)]));
  return rows.map(({ id, status, requestHash = null }) => {
    const createdAt = times.get(id);
    return createdAt && { id, status, createdAt, requestHash, isNew: true };
  });
}

/** This is the API's busiest path, so tasks that arrive together share a commit. */
const insertBatched = batched(insertRows);
/** One job is enough for the whole batch, because the slot that it wakes will wake the others. */
const announceBatched = batched((store: Store, jobs: Job[]) =>
  store.announce(jobs.slice(0, 1)).then(() => []),
);

async function insertTask(db: Database, row: NewRow): Promise<CreatedTask | undefined> {
  const [created] = await insertRows(db, [row]);
  const sourceId = row.config.workspace_task_id;
  if (created && sourceId && !(await copySnapshot(db, sourceId, row.id))) {
    throw invalidField(
      'config.workspace_task_id',
      'that task has no finished iteration, or its workspace is gone',
    );
  }
  return created;
}

function toRow(vault: Vault, { secrets, ...fields }: NewTask): NewRow {
  const id = randomUUID();
  return { ...fields, id, sealedSecrets: sealTaskSecrets(vault, id, secrets), status: 'pending' };
}

/**
 * Creates a task with no dedupe or idempotency key in the caller's transaction, and returns its id.
 */
export async function addTask(tx: Transaction, vault: Vault, newTask: NewTask): Promise<string> {
  const row = toRow(vault, newTask);
  await insertTask(tx.db, row);
  tx.enqueue(jobFor(row));
  return row.id;
}

function commitRow(store: Store, row: NewRow): Promise<CreatedTask | undefined> {
  if (row.config.workspace_task_id) return store.transact((tx) => insertTask(tx.db, row));
  // A redelivery waits for any transaction that is changing the first task, so it must not be
  // batched with other rows.
  if (row.dedupeKey) return insertTask(store.db, row);
  return insertBatched(store.db, row).catch((error: unknown) => {
    if (isDatabaseOutage(error)) throw error;
    // Another row may have made the batch fail, so this row is retried alone.
    return insertTask(store.db, row);
  });
}

/** Commits the task, then enqueues it. */
export async function createTask(store: Store, newTask: NewTask): Promise<CreatedTask> {
  const row = toRow(store.vault, newTask);
  const created = await commitRow(store, row);
  // The earlier task may fail and free its key between the two statements. We then try again.
  if (!created) return (await findEarlierTask(store.db, newTask)) ?? createTask(store, newTask);
  await announceBatched(store, jobFor(row));
  return created;
}
