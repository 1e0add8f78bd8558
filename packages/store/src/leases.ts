import { and, eq, lte, sql, type SQL } from 'drizzle-orm';
import type { Job, QueueName } from './broker/broker.ts';
import { now, secondsFromNow, type Database } from './database.ts';
import { outbox, tasks } from './schema.ts';

/** The right to write to a row. It is void as soon as the row's attempt has moved on. */
export interface Lease {
  id: string;
  attempt: number;
}

export interface Claimant {
  workerId: string;
  leaseSeconds: number;
}

/** Another worker has the row now, or it was stopped. The holder can only walk away. */
export class LeaseLostError extends Error {
  constructor() {
    super('the lease was lost');
    this.name = 'LeaseLostError';
  }
}

type LeasedTable = typeof tasks | typeof outbox;

const tables: Record<QueueName, LeasedTable> = { agents: tasks, outbox };

export function isHeld(table: LeasedTable, lease: Lease): SQL | undefined {
  return and(eq(table.id, lease.id), eq(table.attempt, lease.attempt));
}

export function isDue(table: LeasedTable, id: string): SQL | undefined {
  return and(eq(table.id, id), lte(table.dueAt, now));
}

/** The columns that a claim sets. */
export function claimedBy({ workerId, leaseSeconds }: Claimant): {
  attempt: SQL;
  tries: SQL;
  workerId: string;
  dueAt: SQL;
} {
  const dueAt = secondsFromNow(leaseSeconds);
  return { attempt: sql`attempt + 1`, tries: sql`tries + 1`, workerId, dueAt };
}

/** The columns that end a lease. Without a due time, no worker will take the row again. */
export function released(dueAt: SQL | null): { attempt: SQL; workerId: null; dueAt: SQL | null } {
  return { attempt: sql`attempt + 1`, workerId: null, dueAt };
}

export async function renewLease(
  db: Database,
  queue: QueueName,
  lease: Lease,
  leaseSeconds: number,
): Promise<boolean> {
  const table = tables[queue];
  const dueAt = secondsFromNow(leaseSeconds);
  const { rowCount } = await db.update(table).set({ dueAt }).where(isHeld(table, lease));
  return rowCount === 1;
}

/** A job for each of the rows that have waited longest, be they queued or left by a dead worker. */
export async function listDueJobs(db: Database, queue: QueueName, limit: number): Promise<Job[]> {
  const table = tables[queue];
  const rows = await db
    .select({ id: table.id, attempt: table.attempt })
    .from(table)
    .where(lte(table.dueAt, now))
    .orderBy(table.dueAt)
    .limit(limit);
  return rows.map((row) => ({ queue, ...row }));
}
