import { CodeForgeError } from '@codeforge/runtime';
import { and, eq, getTableColumns, lte, sql, type SQL } from 'drizzle-orm';
import { now, type Database } from '../database.ts';
import { schedules } from '../schema.ts';
import type { Vault } from '../vault.ts';

export type ScheduleRow = typeof schedules.$inferSelect;
type ScheduleFields = typeof schedules.$inferInsert;

const isNamed = (teamId: string, name: string): SQL | undefined =>
  and(eq(schedules.teamId, teamId), eq(schedules.name, name));

function requireRow([row]: ScheduleRow[], name: string): ScheduleRow {
  if (!row) throw new CodeForgeError('not_found', `there is no schedule named "${name}"`);
  return row;
}

export function sealScheduleTarget(vault: Vault, id: string, target: object): string {
  return vault.seal(JSON.stringify(target), `schedule:${id}`);
}

export function openScheduleTarget(vault: Vault, { id, sealed }: ScheduleRow): unknown {
  return JSON.parse(vault.open(sealed, `schedule:${id}`));
}

/** Returns undefined if the team already has a schedule with that name. */
export async function insertSchedule(
  db: Database,
  fields: ScheduleFields,
): Promise<ScheduleRow | undefined> {
  const [row] = await db.insert(schedules).values(fields).onConflictDoNothing().returning();
  return row;
}

export function listSchedules(db: Database, teamId: string): Promise<ScheduleRow[]> {
  return db.select().from(schedules).where(eq(schedules.teamId, teamId)).orderBy(schedules.name);
}

export async function getSchedule(
  db: Database,
  teamId: string,
  name: string,
): Promise<ScheduleRow> {
  return requireRow(await db.select().from(schedules).where(isNamed(teamId, name)), name);
}

export async function lockSchedule(
  db: Database,
  teamId: string,
  name: string,
): Promise<ScheduleRow> {
  return requireRow(
    await db.select().from(schedules).where(isNamed(teamId, name)).for('no key update'),
    name,
  );
}

/**
 * Locks a due schedule that no other worker has locked, and returns it with the database's time.
 */
export async function lockDueSchedule(
  db: Database,
): Promise<(ScheduleRow & { now: Date }) | undefined> {
  const [row] = await db
    .select({ ...getTableColumns(schedules), now: sql`now()`.mapWith(schedules.changedAt) })
    .from(schedules)
    .where(lte(schedules.nextAt, now))
    .orderBy(schedules.nextAt)
    .limit(1)
    .for('no key update', { skipLocked: true });
  return row;
}

export async function changeSchedule(
  db: Database,
  { id, name }: ScheduleRow,
  set: Partial<ScheduleFields>,
): Promise<ScheduleRow> {
  return requireRow(
    await db.update(schedules).set(set).where(eq(schedules.id, id)).returning(),
    name,
  );
}

export async function deleteSchedule(db: Database, teamId: string, name: string): Promise<boolean> {
  return (await db.delete(schedules).where(isNamed(teamId, name))).rowCount === 1;
}
