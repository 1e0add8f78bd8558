import { KEPT_DELIVERIES, KEPT_DELIVERY_DAYS, type DeliveryStatus } from '@codeforge/contract';
import { and, desc, eq, gte, inArray, lt, lte, sql, type SQL } from 'drizzle-orm';
import { batched } from './batch.ts';
import { secondsFromNow, type Database } from './database.ts';
import { webhookDeliveries as deliveries } from './schema.ts';

export type NewDelivery = Omit<typeof deliveries.$inferInsert, 'createdAt'>;
export type DeliveryRow = typeof deliveries.$inferSelect;

const OLDEST_KEPT = secondsFromNow(-KEPT_DELIVERY_DAYS * 86_400);

/** Skips rows that another process is already deleting, so that neither process waits. */
async function deleteWhere(db: Database, condition: SQL | undefined): Promise<void> {
  const deletable = db
    .select({ id: deliveries.id })
    .from(deliveries)
    .where(condition)
    .for('update', { skipLocked: true });
  await db.delete(deliveries).where(inArray(deliveries.id, deletable));
}

function trim(db: Database, teamId: string): Promise<void> {
  const ofTeam = eq(deliveries.teamId, teamId);
  const newestOverLimit = db
    .select({ id: deliveries.id })
    .from(deliveries)
    .where(ofTeam)
    .orderBy(desc(deliveries.id))
    .offset(KEPT_DELIVERIES)
    .limit(1);
  return deleteWhere(db, and(ofTeam, lte(deliveries.id, sql`(${newestOverLimit})`)));
}

/** Deliveries are written in batches, so a burst of any size uses only one connection. */
export const recordDelivery = batched<NewDelivery, never>(async (db, rows) => {
  await db.insert(deliveries).values(rows);
  for (const teamId of new Set(rows.map((row) => row.teamId))) await trim(db, teamId);
  return [];
});

export function expireDeliveries(db: Database): Promise<void> {
  return deleteWhere(db, lt(deliveries.createdAt, OLDEST_KEPT));
}

export async function listDeliveries(
  db: Database,
  teamId: string,
  { status, limit, offset }: { status?: DeliveryStatus; limit: number; offset: number },
): Promise<{ rows: DeliveryRow[]; total: number }> {
  const matches = and(
    eq(deliveries.teamId, teamId),
    gte(deliveries.createdAt, OLDEST_KEPT),
    status && eq(deliveries.status, status),
  );
  const [rows, total] = await Promise.all([
    db
      .select()
      .from(deliveries)
      .where(matches)
      .orderBy(desc(deliveries.id))
      .limit(limit)
      .offset(offset),
    db.$count(deliveries, matches),
  ]);
  return { rows, total };
}
