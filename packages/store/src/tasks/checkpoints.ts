import { and, eq, sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { checkpoints, extraCheckpoints, type StoredExtra } from '../schema.ts';
import { saveSnapshot } from '../snapshots.ts';
import type { TaskFields } from './change-task.ts';

export type Checkpoint = Omit<typeof checkpoints.$inferSelect, 'taskId' | 'createdAt'>;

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

/** Returns the diff of the task's own repository, or that of the extra repository `name`. */
export async function findCheckpointDiff(
  db: Database,
  taskId: string,
  name?: string,
): Promise<Buffer | undefined> {
  const isExtra = name ? eq(extraCheckpoints.name, name) : sql`false`;
  const [row] = await db
    .select({ diff: name ? extraCheckpoints.diff : checkpoints.diff })
    .from(checkpoints)
    .leftJoin(extraCheckpoints, and(eq(extraCheckpoints.taskId, taskId), isExtra))
    .where(eq(checkpoints.taskId, taskId));
  return row && (row.diff ?? Buffer.alloc(0));
}

/**
 * Makes a task's checkpoint, if it has one, its snapshot too, so that other tasks can start from
 * it. Returns the task's columns that describe those files.
 */
export async function copyCheckpointToSnapshot(db: Database, taskId: string): Promise<TaskFields> {
  const checkpoint = await findCheckpoint(db, taskId);
  if (!checkpoint) return {};
  const { state, bundle, diff } = checkpoint;
  const conversation = checkpoint.openConversation ?? checkpoint.conversation;
  const extras = await listExtraCheckpoints(db, taskId);
  const stored = [bundle, diff, conversation, ...extras.flatMap((one) => [one.bundle, one.diff])];
  const sizeMb = stored.reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0) / 2 ** 20;
  await saveSnapshot(db, taskId, { ...state.revision, bundle, diff, conversation, sizeMb, extras });
  return { changes: state.changes, verification: state.verification };
}
