import { eq } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { checkpoints, extraCheckpoints, type StoredExtra } from '../schema.ts';

export type Checkpoint = Omit<typeof checkpoints.$inferSelect, 'taskId'>;

export async function deleteCheckpoint(db: Database, taskId: string): Promise<void> {
  await db.delete(checkpoints).where(eq(checkpoints.taskId, taskId));
}

/** Call this in a transaction that has already checked the task's lease. */
export async function saveCheckpoint(
  db: Database,
  taskId: string,
  checkpoint: Checkpoint,
  extras: StoredExtra[] = [],
): Promise<void> {
  await deleteCheckpoint(db, taskId);
  await db.insert(checkpoints).values({ ...checkpoint, taskId });
  for (const extra of extras) await db.insert(extraCheckpoints).values({ ...extra, taskId });
}

export async function findCheckpoint(
  db: Database,
  taskId: string,
): Promise<Checkpoint | undefined> {
  const [checkpoint] = await db.select().from(checkpoints).where(eq(checkpoints.taskId, taskId));
  return checkpoint;
}

export function listExtraCheckpoints(db: Database, taskId: string): Promise<StoredExtra[]> {
  return db.select().from(extraCheckpoints).where(eq(extraCheckpoints.taskId, taskId));
}
