import { eq, gt, lt, or, sql } from 'drizzle-orm';
import { now, secondsFromNow, type Database } from './database.ts';
import { isReportLate } from './leases.ts';
import { workers } from './schema.ts';

export type WorkerReport = Omit<typeof workers.$inferInsert, 'aliveUntil' | 'writingSince'>;

/**
 * Records that a worker is alive, and what it can run. A report that comes late, or from a
 * worker that has had another write refused, marks the end of an outage: see `mayTakeOver`.
 */
export async function reportWorker(
  db: Database,
  report: WorkerReport,
  validSeconds: number,
  hadWriteRefused = false,
): Promise<void> {
  const row = { ...report, aliveUntil: secondsFromNow(validSeconds) };
  const writingSince = sql`case when ${hadWriteRefused} or ${isReportLate(validSeconds)}
    then now() else workers.writing_since end`;
  await db
    .insert(workers)
    .values(row)
    .onConflictDoUpdate({ target: workers.id, set: { ...row, writingSince } });
}

/** Removes a worker's report, and also the expired reports of workers that died. */
export async function removeWorker(db: Database, id: string): Promise<void> {
  await db.delete(workers).where(or(eq(workers.id, id), lt(workers.aliveUntil, now)));
}

export function listLiveWorkers(db: Database): Promise<WorkerReport[]> {
  return db.select().from(workers).where(gt(workers.aliveUntil, now)).orderBy(workers.id);
}
