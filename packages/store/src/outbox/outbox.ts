import { randomUUID } from 'node:crypto';
import { and, eq, isNotNull, isNull, lte, or, sql } from 'drizzle-orm';
import { auditOutboxJob } from './audit-job.ts';
import type { Job, QueueName } from '../broker/broker.ts';
import { now, secondsFromNow, type Database } from '../database.ts';
import {
  LeaseLostError,
  claimedBy,
  isDue,
  isHeld,
  mayTakeOver,
  released,
  type LeaseOwner,
  type Lease,
} from '../leases.ts';
import type { OutboxJob, OutboxOutcome } from './outbox-job.ts';
import { outbox } from '../schema.ts';
import type { Transaction } from '../store.ts';

export type OutboxRow = typeof outbox.$inferSelect;

function queueOf(job: OutboxJob): QueueName {
  const mayHang = job.kind === 'callback' || (job.kind === 'run_step' && job.mayHang);
  return mayHang ? 'callbacks' : 'outbox';
}

export const MAY_HANG = sql`(errand ->> 'kind' = 'callback' or errand ->> 'mayHang' is not distinct from 'true')`;

/**
 * Returns queue jobs for the outbox rows that have been due longest. That includes rows that are
 * already queued and rows left by a dead worker.
 */
export async function listDueOutboxJobs(
  db: Database,
  queue: QueueName,
  limit: number,
): Promise<Job[]> {
  const rows = await db
    .select({ id: outbox.id, attempt: outbox.attempt })
    .from(outbox)
    .where(and(lte(outbox.dueAt, now), sql`${MAY_HANG} = ${queue === 'callbacks'}`))
    .orderBy(outbox.dueAt)
    .limit(limit);
  return rows.map((row) => ({ queue, ...row }));
}

/** Returns true if a job to post the task's review is unfinished. Lock the task first. */
export async function isPostingReview(db: Database, taskId: string): Promise<boolean> {
  const isPosting = sql`errand ->> 'kind' in ('post_review', 'share_review')`;
  return (
    (await db.$count(outbox, and(eq(outbox.taskId, taskId), isNotNull(outbox.dueAt), isPosting))) >
    0
  );
}

type JobOwner = Pick<typeof outbox.$inferInsert, 'teamId' | 'taskId' | 'pullId' | 'traceparent'>;

async function insertJob(tx: Transaction, owner: JobOwner, job: OutboxJob): Promise<string> {
  const id = randomUUID();
  await tx.db.insert(outbox).values({ ...owner, id, job, dueAt: now });
  tx.enqueue({ queue: queueOf(job), id, attempt: 0 });
  return id;
}

type Subject = { id: string; teamId: string; traceparent?: string | null };

export function addTaskJob(
  tx: Transaction,
  { id, teamId, traceparent }: Subject,
  job: OutboxJob,
): Promise<string> {
  return insertJob(tx, { teamId, taskId: id, traceparent }, job);
}

export function addPullJob(
  tx: Transaction,
  { id, teamId, traceparent }: Subject,
  job: OutboxJob,
): Promise<string> {
  return insertJob(tx, { teamId, pullId: id, traceparent }, job);
}

export function addTeamJob(
  tx: Transaction,
  { teamId, traceparent }: Omit<Subject, 'id'>,
  job: OutboxJob,
): Promise<string> {
  return insertJob(tx, { teamId, traceparent }, job);
}

export async function claimOutboxJob(
  db: Database,
  id: string,
  leaseOwner: LeaseOwner,
): Promise<OutboxRow | undefined> {
  const [row] = await db
    .update(outbox)
    .set(claimedBy(leaseOwner))
    .where(and(isDue(outbox, id), or(isNull(outbox.workerId), mayTakeOver(leaseOwner))))
    .returning();
  return row;
}

export async function postponeOutboxJob(
  tx: Transaction,
  lease: Lease,
  delaySeconds: number,
): Promise<void> {
  const [row] = await tx.db
    .update(outbox)
    .set(released(secondsFromNow(delaySeconds)))
    .where(isHeld(outbox, lease))
    .returning({ id: outbox.id, attempt: outbox.attempt, job: outbox.job });
  if (!row) throw new LeaseLostError();
  tx.enqueue({
    queue: queueOf(row.job),
    id: row.id,
    attempt: row.attempt,
    delayMs: Math.ceil(delaySeconds * 1000),
  });
}

/** Returns a job that its worker could not do to the queue, without counting it as a try. */
export async function handBackOutboxJob(
  tx: Transaction,
  lease: Lease,
  delaySeconds: number,
): Promise<void> {
  await tx.db
    .update(outbox)
    .set({ tries: sql`tries - 1` })
    .where(isHeld(outbox, lease));
  await postponeOutboxJob(tx, lease, delaySeconds);
}

export async function finishOutboxJob(
  tx: Transaction,
  lease: Lease,
  outcome: OutboxOutcome,
): Promise<void> {
  const [row] = await tx.db
    .update(outbox)
    .set({ ...released(null), outcome })
    .where(isHeld(outbox, lease))
    .returning();
  if (!row) throw new LeaseLostError();
  await auditOutboxJob(tx.db, row, outcome);
  tx.signal(lease.id);
}

export async function findOutboxOutcome(
  db: Database,
  id: string,
): Promise<OutboxOutcome | undefined> {
  const [row] = await db.select({ outcome: outbox.outcome }).from(outbox).where(eq(outbox.id, id));
  return row?.outcome ?? undefined;
}

const IS_WAITING = and(isNotNull(outbox.dueAt), isNull(outbox.workerId));

/**
 * Deletes a waiting outbox job. Returns false if the job has finished or a worker is running it.
 */
export async function withdrawOutboxJob(tx: Transaction, id: string): Promise<boolean> {
  return (await tx.db.delete(outbox).where(and(eq(outbox.id, id), IS_WAITING))).rowCount === 1;
}

/** Deletes the waiting job that posts a task's review. Returns false if a worker is running it. */
export async function withdrawPosting(tx: Transaction, taskId: string): Promise<boolean> {
  const isPosting = sql`errand ->> 'kind' = 'post_review'`;
  const { rowCount } = await tx.db
    .delete(outbox)
    .where(and(eq(outbox.taskId, taskId), IS_WAITING, isPosting));
  return rowCount === 1;
}
