import { randomUUID } from 'node:crypto';
import type { TaskStatus } from '@codeforge/contract';
import { and, eq } from 'drizzle-orm';
import { now } from '../database.ts';
import { tasks } from '../schema.ts';
import type { Store } from '../store.ts';
import { sealTaskSecrets, type TaskSecrets } from './task-secrets.ts';

export interface NewTask extends Pick<
  typeof tasks.$inferInsert,
  'teamId' | 'type' | 'repoUrl' | 'prompt' | 'config' | 'providerKey' | 'callbackUrl' | 'metadata'
> {
  secrets: TaskSecrets;
  /** Of the tasks with one key, only the first is created. */
  dedupeKey?: string;
}

export interface CreatedTask {
  id: string;
  status: TaskStatus;
  createdAt: Date;
  /** False when an earlier task holds the dedupe key; the other fields are then that task's. */
  isNew: boolean;
}

const receipt = { id: tasks.id, status: tasks.status, createdAt: tasks.createdAt };

/** Commits the task, then enqueues it. It is one INSERT, as this is the API's busiest path. */
export async function createTask(store: Store, newTask: NewTask): Promise<CreatedTask> {
  const { secrets, ...fields } = newTask;
  const id = randomUUID();
  const sealedSecrets = sealTaskSecrets(store.vault, id, secrets);
  const [created] = await store.db
    .insert(tasks)
    .values({ ...fields, id, sealedSecrets, status: 'pending', dueAt: now })
    .onConflictDoNothing()
    .returning(receipt);
  if (created) {
    await store.announce([{ queue: 'agents', id, attempt: 0 }]);
    return { ...created, isNew: true };
  }

  const sameKey = eq(tasks.dedupeKey, fields.dedupeKey ?? '');
  const [earlier] = await store.db
    .select(receipt)
    .from(tasks)
    .where(and(eq(tasks.teamId, fields.teamId), sameKey));
  // It may have failed, and so freed the key, between the two statements.
  return earlier ? { ...earlier, isNew: false } : createTask(store, newTask);
}
