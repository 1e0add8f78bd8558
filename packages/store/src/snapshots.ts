import { eq } from 'drizzle-orm';
import { now, type Database } from './database.ts';
import { snapshots } from './schema.ts';

export type StoredSnapshot = Omit<typeof snapshots.$inferInsert, 'taskId' | 'createdAt'>;

/** Call it in a transaction that has proven the task's lease. */
export async function saveSnapshot(
  db: Database,
  taskId: string,
  snapshot: StoredSnapshot,
): Promise<void> {
  await db.delete(snapshots).where(eq(snapshots.taskId, taskId));
  await db.insert(snapshots).values({ ...snapshot, taskId, createdAt: now });
}
