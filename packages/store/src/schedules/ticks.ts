import type { ScheduleRun } from '@codeforge/contract';
import { and, desc, eq, getTableColumns, inArray, not, sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { runs, tasks, ticks } from '../schema.ts';

export type Tick = typeof ticks.$inferSelect & { status: ScheduleRun['status'] };

/** A schedule keeps this many skipped ticks, and this many other ticks. */
const KEPT_TICKS = 200;

const wasSkipped = sql`(num_nonnulls(${ticks.taskId}, ${ticks.runId}, ${ticks.error}) = 0)`;

/** A tick's status is derived from its task or run, so that they can never disagree. */
const status = sql<Tick['status']>`case
  when ${wasSkipped} then 'skipped'
  when ${ticks.error} is not null or ${tasks.status} = 'failed' then 'failed'
  when ${tasks.finishedAt} is not null then 'completed'
  when ${runs.finishedAt} is not null then ${runs.status}
  else 'running' end`;

export function listTicks(
  db: Database,
  scheduleId: string,
  {
    limit,
    offset = 0,
    withSkipped = true,
  }: { limit: number; offset?: number; withSkipped?: boolean },
): Promise<Tick[]> {
  const error = sql<string | null>`coalesce(${ticks.error}, ${tasks.error}, ${runs.error})`;
  return db
    .select({ ...getTableColumns(ticks), status, error })
    .from(ticks)
    .leftJoin(tasks, eq(tasks.id, ticks.taskId))
    .leftJoin(runs, eq(runs.id, ticks.runId))
    .where(and(eq(ticks.scheduleId, scheduleId), withSkipped ? undefined : not(wasSkipped)))
    .orderBy(desc(ticks.id))
    .limit(limit)
    .offset(offset);
}

export async function recordTick(db: Database, tick: typeof ticks.$inferInsert): Promise<void> {
  await db.insert(ticks).values(tick);
  for (const ofKind of [wasSkipped, not(wasSkipped)]) {
    const old = db
      .select({ id: ticks.id })
      .from(ticks)
      .where(and(eq(ticks.scheduleId, tick.scheduleId), ofKind))
      .orderBy(desc(ticks.id))
      .offset(KEPT_TICKS);
    await db.delete(ticks).where(inArray(ticks.id, old));
  }
}
