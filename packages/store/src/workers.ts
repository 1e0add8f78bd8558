import { eq, gt, lt, or } from 'drizzle-orm';
import { now, secondsFromNow, type Database } from './database.ts';
import { workers } from './schema.ts';

export type WorkerReport = Omit<typeof workers.$inferSelect, 'aliveUntil'>;

/** Records that a worker is alive, and which CLIs it can run. */
export async function reportWorker(
  db: Database,
  report: WorkerReport,
  validSeconds: number,
): Promise<void> {
  const row = { ...report, aliveUntil: secondsFromNow(validSeconds) };
  await db.insert(workers).values(row).onConflictDoUpdate({ target: workers.id, set: row });
}

/** Removes a worker's report, and also the expired reports of workers that died. */
export async function removeWorker(db: Database, id: string): Promise<void> {
  await db.delete(workers).where(or(eq(workers.id, id), lt(workers.aliveUntil, now)));
}

export function listLiveWorkers(db: Database): Promise<WorkerReport[]> {
  return db.select().from(workers).where(gt(workers.aliveUntil, now)).orderBy(workers.id);
}
