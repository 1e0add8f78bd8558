import { repoIdentity, type ReviewMemory } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { and, eq, gt, isNotNull, sql } from 'drizzle-orm';
import { now, today, type Database } from '../database.ts';
import { outbox, pulls } from '../schema.ts';
import type { Store, Transaction } from '../store.ts';

export type PullRow = typeof pulls.$inferSelect;

export interface PullAddress {
  teamId: string;
  repoUrl: string;
  number: number;
}

const KEPT_COMMAND_KEYS = 200;

function requireRow([pull]: PullRow[]): PullRow {
  if (!pull) throw new CodeForgeError('not_found', 'the pull request is not known');
  return pull;
}

/** Finds or creates a pull request's row. `eventAt` is stored only if it is the newest so far. */
export async function ensurePull(
  db: Database,
  { teamId, repoUrl, number }: PullAddress,
  eventAt?: Date,
): Promise<PullRow> {
  return requireRow(
    await db
      .insert(pulls)
      .values({ teamId, repoUrl: repoIdentity(repoUrl), number, lastEventAt: eventAt })
      .onConflictDoUpdate({
        target: [pulls.teamId, pulls.repoUrl, pulls.number],
        set: {
          lastEventAt: sql`greatest(pull_requests.last_event_at, excluded.last_event_at)`,
          usedAt: now,
        },
      })
      .returning(),
  );
}

export async function getPull(db: Database, id: string): Promise<PullRow> {
  return requireRow(await db.select().from(pulls).where(eq(pulls.id, id)));
}

async function lockPull({ db }: Transaction, id: string): Promise<PullRow> {
  return requireRow(await db.select().from(pulls).where(eq(pulls.id, id)).for('no key update'));
}

/** A transaction that also locks a task must lock the task first. */
export async function changeMemory(
  tx: Transaction,
  id: string,
  change: (memory: ReviewMemory | null) => ReviewMemory,
): Promise<ReviewMemory> {
  const memory = change((await lockPull(tx, id)).memory);
  await tx.db.update(pulls).set({ memory }).where(eq(pulls.id, id));
  return memory;
}

export async function setPaused(db: Database, id: string, isPaused: boolean): Promise<void> {
  await db.update(pulls).set({ isPaused }).where(eq(pulls.id, id));
}

export async function setClosed(db: Database, pull: PullRow, isClosed: boolean): Promise<void> {
  if (pull.isClosed !== isClosed)
    await db.update(pulls).set({ isClosed }).where(eq(pulls.id, pull.id));
}

/** Records a comment's command. Returns false if the command was already recorded. */
export async function recordCommand(tx: Transaction, id: string, key: string): Promise<boolean> {
  const taken = (await lockPull(tx, id)).commandKeys ?? [];
  if (taken.includes(key)) return false;
  await tx.db
    .update(pulls)
    .set({ commandKeys: [...taken, key].slice(-KEPT_COMMAND_KEYS) })
    .where(eq(pulls.id, id));
  return true;
}

/**
 * Counts a run against the pull request's cap for the UTC day. Returns false if the cap is reached.
 */
export async function countRunAgainstCap(
  db: Database,
  id: string,
  maxPerDay: number,
): Promise<boolean> {
  const soFar = sql`case when runs_day = ${today} then runs else 0 end`;
  const { rowCount } = await db
    .update(pulls)
    .set({ runs: sql`${soFar} + 1`, runsDay: today })
    .where(and(eq(pulls.id, id), sql`${soFar} < ${maxPerDay}`));
  return rowCount === 1;
}

/**
 * Makes an outbox job the only writer to a pull request until the job's lease ends. Returns false
 * if another job is the writer.
 */
export function acquirePullWriteLock(
  store: Store,
  id: string,
  outboxJobId: string,
): Promise<boolean> {
  return store.transact(async (tx) => {
    const { writerId } = await lockPull(tx, id);
    if (writerId === outboxJobId) return true;
    const isLeased = and(isNotNull(outbox.workerId), gt(outbox.dueAt, now));
    if (writerId && (await tx.db.$count(outbox, and(eq(outbox.id, writerId), isLeased))) > 0)
      return false;
    await tx.db.update(pulls).set({ writerId: outboxJobId }).where(eq(pulls.id, id));
    return true;
  });
}
