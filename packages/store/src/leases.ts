import { and, eq, gt, lte, sql, type SQL } from 'drizzle-orm';
import type { QueueName } from './broker/broker.ts';
import { now, secondsFromNow, type Database } from './database.ts';
import { backlogs, outbox, tasks } from './schema.ts';

/** A lease is the right to write to a row. It ends as soon as the row's `attempt` changes. */
export interface Lease {
  id: string;
  attempt: number;
}

export interface LeaseOwner {
  workerId: string;
  leaseSeconds: number;
  /** A task fails after this many workers have died while running it. */
  maxTries: number;
}

/** Another worker has claimed the row, or the work was stopped. The old holder must abandon it. */
export class LeaseLostError extends Error {
  constructor() {
    super('the lease was lost');
    this.name = 'LeaseLostError';
  }
}

type LeasedTable = typeof tasks | typeof outbox | typeof backlogs;

/** A lease covers either a job from one of the queues or a backlog's poll. */
export type LeaseKind = QueueName | 'backlogs';

const tables: Record<LeaseKind, LeasedTable> = {
  agents: tasks,
  outbox,
  callbacks: outbox,
  backlogs,
};

export function isHeld(table: LeasedTable, lease: Lease): SQL | undefined {
  return and(eq(table.id, lease.id), eq(table.attempt, lease.attempt));
}

export function isDue(table: LeasedTable, id: string): SQL | undefined {
  return and(eq(table.id, id), lte(table.dueAt, now));
}

/** Matches a row of `workers` that has not been written for half a lease. */
export function isReportLate(leaseSeconds: number): SQL {
  return sql`workers.alive_until < ${secondsFromNow(leaseSeconds / 2)}`;
}

/**
 * No worker can renew a lease while Postgres is down, cut off, read-only or full. Once writes work
 * again, live workers get one lease period to renew before their rows may be taken over. The
 * reports of the taker and of the row's holder tell when that was.
 */
export function mayTakeOver({ workerId, leaseSeconds }: LeaseOwner): SQL {
  const oneLeaseAgo = secondsFromNow(-leaseSeconds);
  return sql`(pg_postmaster_start_time() <= ${oneLeaseAgo} and not exists (
    select from workers
    where workers.id in (${workerId}, worker_id) and writing_since > ${oneLeaseAgo}
      or workers.id = ${workerId} and ${isReportLate(leaseSeconds)}))`;
}

/** Returns the column values that start a lease. */
export function claimedBy({ workerId, leaseSeconds }: LeaseOwner): {
  attempt: SQL;
  tries: SQL;
  workerId: string;
  dueAt: SQL;
} {
  const dueAt = secondsFromNow(leaseSeconds);
  return { attempt: sql`attempt + 1`, tries: sql`tries + 1`, workerId, dueAt };
}

/**
 * Returns the column values that end a lease. If `dueAt` is null, no worker claims the row again.
 */
export function released(dueAt: SQL | null): { attempt: SQL; workerId: null; dueAt: SQL | null } {
  return { attempt: sql`attempt + 1`, workerId: null, dueAt };
}

export async function renewLease(
  db: Database,
  kind: LeaseKind,
  lease: Lease,
  leaseSeconds: number,
): Promise<boolean> {
  const table = tables[kind];
  const dueAt = secondsFromNow(leaseSeconds);
  // An outbox job cannot renew an expired lease, because another job may since have changed what it
  // read from the forge.
  const isUnexpired = table === outbox ? gt(table.dueAt, now) : undefined;
  const { rowCount } = await db
    .update(table)
    .set({ dueAt })
    .where(and(isHeld(table, lease), isUnexpired));
  return rowCount === 1;
}
