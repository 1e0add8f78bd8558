import { and, eq, gt, lte, sql, type SQL } from 'drizzle-orm';
import type { QueueName } from './broker/broker.ts';
import { now, secondsFromNow, type Database } from './database.ts';
import { backlogs, outbox, tasks } from './schema.ts';

/** The right to write to a row. It is void as soon as the row's attempt has moved on. */
export interface Lease {
  id: string;
  attempt: number;
}

export interface LeaseOwner {
  workerId: string;
  leaseSeconds: number;
  /** How many workers may die on one task. */
  maxTries: number;
}

/** Another worker has the row now, or it was stopped. The holder can only walk away. */
export class LeaseLostError extends Error {
  constructor() {
    super('the lease was lost');
    this.name = 'LeaseLostError';
  }
}

type LeasedTable = typeof tasks | typeof outbox | typeof backlogs;

/** A queue's job, or a backlog's poll. */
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

/** While Postgres was down nobody could renew, so the living get one lease in which to show themselves. */
export function mayTakeOver({ leaseSeconds }: LeaseOwner): SQL {
  return sql`now() >= pg_postmaster_start_time() + make_interval(secs => ${leaseSeconds})`;
}

/** The columns that a claim sets. */
export function claimedBy({ workerId, leaseSeconds }: LeaseOwner): {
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
  kind: LeaseKind,
  lease: Lease,
  leaseSeconds: number,
): Promise<boolean> {
  const table = tables[kind];
  const dueAt = secondsFromNow(leaseSeconds);
  // Once an outbox job's lease has run out, another may have written where it had looked.
  const isUnbroken = table === outbox ? gt(table.dueAt, now) : undefined;
  const { rowCount } = await db
    .update(table)
    .set({ dueAt })
    .where(and(isHeld(table, lease), isUnbroken));
  return rowCount === 1;
}
