import { CodeForgeError } from '@codeforge/runtime';
import { and, eq, getTableColumns, lte, sql } from 'drizzle-orm';
import { now, secondsFromNow, type Database } from '../database.ts';
import { LeaseLostError, isHeld, type Lease } from '../leases.ts';
import { backlogs } from '../schema.ts';

export type BacklogRow = typeof backlogs.$inferSelect;
export type NewBacklog = typeof backlogs.$inferInsert;
/** A backlog that is being polled. `now` is the database's time when the poll began. */
export type LeasedBacklog = BacklogRow & { now: Date };

/** Returns undefined if the team already has a backlog with that name or for that repository. */
export async function insertBacklog(
  db: Database,
  fields: NewBacklog,
): Promise<BacklogRow | undefined> {
  const [row] = await db.insert(backlogs).values(fields).onConflictDoNothing().returning();
  return row;
}

export function listBacklogs(db: Database, teamId: string): Promise<BacklogRow[]> {
  return db.select().from(backlogs).where(eq(backlogs.teamId, teamId)).orderBy(backlogs.name);
}

export async function getBacklog(
  db: Database,
  teamId: string,
  name: string,
  { isLocked = false } = {},
): Promise<BacklogRow> {
  const query = db
    .select()
    .from(backlogs)
    .where(and(eq(backlogs.teamId, teamId), eq(backlogs.name, name)));
  const [row] = await (isLocked ? query.for('update') : query);
  if (!row) throw new CodeForgeError('not_found', `there is no backlog named "${name}"`);
  return row;
}

export async function deleteBacklog(db: Database, id: string): Promise<void> {
  await db.delete(backlogs).where(eq(backlogs.id, id));
}

/** Leases the backlog that has been due longest. No other worker polls it during the lease. */
export async function leaseDueBacklog(
  db: Database,
  leaseSeconds: number,
): Promise<LeasedBacklog | undefined> {
  const due = db
    .select({ id: backlogs.id })
    .from(backlogs)
    .where(lte(backlogs.dueAt, now))
    .orderBy(backlogs.dueAt)
    .limit(1)
    .for('no key update', { skipLocked: true });
  const [row] = await db
    .update(backlogs)
    .set({ attempt: sql`attempt + 1`, dueAt: secondsFromNow(leaseSeconds) })
    .where(eq(backlogs.id, due))
    .returning({ ...getTableColumns(backlogs), now: sql`now()`.mapWith(backlogs.dueAt) });
  return row;
}

/**
 * Every transaction of a poll calls this first, so a poll that has lost its lease changes nothing.
 */
export async function lockHeldBacklog(db: Database, lease: Lease): Promise<void> {
  const [row] = await db
    .select({ id: backlogs.id })
    .from(backlogs)
    .where(isHeld(backlogs, lease))
    .for('no key update');
  if (!row) throw new LeaseLostError();
}

export type FileState = Pick<
  NewBacklog,
  'file' | 'fileCommit' | 'warnings' | 'seenCommit' | 'fileError'
>;

export async function recordFileState(db: Database, lease: Lease, state: FileState): Promise<void> {
  const { rowCount } = await db.update(backlogs).set(state).where(isHeld(backlogs, lease));
  if (rowCount !== 1) throw new LeaseLostError();
}

/**
 * Ends the lease. An interrupted poll passes no `outcome`, so the previous poll's outcome stays.
 */
export async function endPoll(
  db: Database,
  lease: Lease,
  pauseSeconds: number,
  outcome?: { pollError: string | null },
): Promise<void> {
  const released = { attempt: sql`attempt + 1`, dueAt: secondsFromNow(pauseSeconds) };
  await db
    .update(backlogs)
    .set({ ...released, ...(outcome && { ...outcome, polledAt: now }) })
    .where(isHeld(backlogs, lease));
}
