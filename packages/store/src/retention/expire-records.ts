import { and, eq, inArray, lt, ne, not, sql, type SQL } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { today, type Database } from '../database.ts';
import { auditLog, claims, pulls, spend, teams } from '../schema.ts';
import type { Store } from '../store.ts';
import { isContinuableByClaim } from './needs.ts';
import { BATCH, KEY_HOURS, hoursAgo, repeatBatches, sweep } from './sweep.ts';

/** Deletes matching rows in batches. It skips locked rows, so that no two workers wait. */
export function deleteInBatches(
  db: Database,
  table: PgTable,
  matches: SQL | undefined,
): Promise<void> {
  const some = db
    .select({ row: sql`ctid` })
    .from(table)
    .where(matches)
    .limit(BATCH)
    .for('update', { skipLocked: true });
  const isInBatch = sql`ctid = any(array(${some}))`;
  return repeatBatches(async () => (await db.delete(table).where(isInBatch)).rowCount ?? 0);
}

const IS_PULL_UNUSED = sql`not exists (select from tasks where tasks.pull_id = pull_requests.id)
  and not exists (select from outbox where outbox.pull_id = pull_requests.id)`;

/** Forgets the closed or the open pull requests that have been idle, once their tasks are gone. */
export function expirePulls(store: Store, isClosed: boolean, idleHours: number): Promise<void> {
  const hours = Math.max(idleHours, KEY_HOURS);
  const where = eq(pulls.isClosed, isClosed);
  const old = { table: pulls, id: pulls.id, time: pulls.usedAt, hours, where };
  return sweep(store, old, async ({ db }, ids) => {
    const idle = db
      .select({ id: pulls.id })
      .from(pulls)
      .where(and(inArray(pulls.id, ids), where, lt(pulls.usedAt, hoursAgo(hours)), IS_PULL_UNUSED))
      .for('update', { skipLocked: true });
    return (await db.delete(pulls).where(inArray(pulls.id, idle))).rowCount ?? 0;
  });
}

/** The claim of an active issue always stays, because it keeps the work from being done again. */
export function expireClaims(db: Database, hours: number): Promise<void> {
  const isExpired = and(
    sql`has_left`,
    ne(claims.status, 'working'),
    lt(claims.changedAt, hoursAgo(hours)),
    not(isContinuableByClaim(sql`backlog_claims.task_id`)),
  );
  return deleteInBatches(db, claims, isExpired);
}

/** Ids grow with time, so only the first entries need to be read. */
export function expireAudit(db: Database, hours: number): Promise<void> {
  const first = db.select({ id: auditLog.id }).from(auditLog).orderBy(auditLog.id).limit(BATCH);
  const isExpired = and(inArray(auditLog.id, first), lt(auditLog.createdAt, hoursAgo(hours)));
  return deleteInBatches(db, auditLog, isExpired);
}

/** The current month always stays, because the teams' budgets are counted from it. */
export function expireSpend(db: Database, hours: number): Promise<void> {
  const firstKeptDay = sql`least((${hoursAgo(hours)}) at time zone 'utc', date_trunc('month', ${today}::timestamp))::date`;
  // Naming the teams lets the query use the primary key, which begins with the team.
  const ofAnyTeam = sql`${spend.teamId} = any(array(${db.select({ id: teams.id }).from(teams)}))`;
  return deleteInBatches(db, spend, and(ofAnyTeam, lt(spend.day, firstKeptDay)));
}
