import { and, eq, inArray, isNotNull, lte, notExists, or, sql, type SQL } from 'drizzle-orm';
import { now, secondsFromNow, type Database } from './database.ts';
import { breakers, tasks } from './schema.ts';
import type { Store } from './store.ts';
import { wakeSlots } from './tasks/next-task.ts';

// A breaker opens at a model's first refusal, and closes at its next answer. While it is open, all
// workers together repeat one refused request at a time: the probe. Once it is holding, the tasks
// that need it are parked. A parked task has a `breaker_id`, and is due only when its wait runs out.

const MAX_BACKOFF_SECONDS = 60;
const MAX_RETRY_AFTER_SECONDS = 24 * 3600;
/** A probe that has had no answer for this long may have lost its worker, so another is sent. */
const PROBE_SECONDS = 30;
const FORGET_AFTER_SECONDS = 600;

export interface BreakerRef {
  id: string;
  endpoint: string;
}

export interface OpenBreaker {
  message: string;
  isHolding: boolean;
  /** The time until the next probe. It is zero while a probe is under way. */
  secondsLeft: number;
}

/** Selects parked tasks. One that another transaction is changing is left for the next round. */
function isParked(db: Database, condition: SQL | undefined, limit?: number): SQL {
  const parked = db
    .select({ id: tasks.id })
    .from(tasks)
    .where(and(isNotNull(tasks.breakerId), condition))
    .$dynamic();
  // The choice is random, so that a task whose own request is the trouble is not always the probe.
  const chosen = limit ? parked.orderBy(sql`random()`).limit(limit) : parked;
  return inArray(tasks.id, chosen.for('no key update', { skipLocked: true }));
}

/** Opens a breaker, or delays its next probe if the refused request was the probe. */
export async function recordRefusal(
  db: Database,
  { id, endpoint }: BreakerRef,
  taskId: string,
  { message, retryAfterSeconds = 0 }: { message: string; retryAfterSeconds?: number },
): Promise<void> {
  const wasProbe = sql`coalesce(${breakers.probeTaskId} = ${taskId}, false)`;
  const backoff = sql`least(${MAX_BACKOFF_SECONDS}, 2 ^ least(${breakers.failedProbes} + 1, 10))`;
  const asked = Math.min(retryAfterSeconds, MAX_RETRY_AFTER_SECONDS);
  const [breaker] = await db
    .insert(breakers)
    .values({ id, endpoint, message, retryAt: secondsFromNow(Math.max(1, asked)) })
    .onConflictDoUpdate({
      target: breakers.id,
      set: {
        message,
        retryAt: sql`greatest(${secondsFromNow(asked)}, case when ${wasProbe}
          then now() + make_interval(secs => ${backoff}) else ${breakers.retryAt} end)`,
        failedProbes: sql`${breakers.failedProbes} + ${wasProbe}::int`,
        probeTaskId: sql`nullif(${breakers.probeTaskId}, ${taskId})`,
      },
    })
    .returning();
  if (breaker?.isHolding)
    await db
      .update(tasks)
      .set({ waitingUntil: breaker.retryAt })
      .where(isParked(db, eq(tasks.breakerId, id)));
}

export async function findBreaker(db: Database, id: string): Promise<OpenBreaker | undefined> {
  const secondsLeft = sql<number>`case when probe_task_id is null
    then greatest(0, extract(epoch from retry_at - now())) else 0 end::float8`;
  const [breaker] = await db
    .select({ message: breakers.message, isHolding: breakers.isHolding, secondsLeft })
    .from(breakers)
    .where(eq(breakers.id, id));
  return breaker;
}

/** Returns true if the task's next request is the probe, which only one task's is at a time. */
export async function claimProbe(db: Database, id: string, taskId: string): Promise<boolean> {
  const { rowCount } = await db
    .update(breakers)
    .set({ probeTaskId: taskId, retryAt: secondsFromNow(PROBE_SECONDS) })
    .where(
      and(eq(breakers.id, id), or(lte(breakers.retryAt, now), eq(breakers.probeTaskId, taskId))),
    );
  return rowCount === 1;
}

/** Makes a breaker hold the queue. Returns the time of its next probe, unless it has closed. */
export async function holdQueue(db: Database, id: string): Promise<Date | undefined> {
  const [breaker] = await db
    .update(breakers)
    .set({ isHolding: true })
    .where(eq(breakers.id, id))
    .returning({ retryAt: breakers.retryAt });
  return breaker?.retryAt;
}

async function releaseParkedTasks(db: Database): Promise<void> {
  const isClosed = notExists(db.select().from(breakers).where(eq(breakers.id, tasks.breakerId)));
  // The tasks keep the order in which they began to wait, without looking long overdue.
  const dueAt = sql`now() - (now() - waiting_since) / 1000`;
  await db
    .update(tasks)
    .set({ dueAt, breakerId: null, waiting: null, waitingUntil: null })
    .where(isParked(db, isClosed));
}

/**
 * Closes a breaker after an answer, and lets the tasks that it held run. A breaker that holds the queue
 * stays open until its next probe is due, so that a late answer does not cut a `Retry-After` short.
 */
export async function closeBreaker(store: Store, id: string): Promise<void> {
  const mayClose = sql`(not is_holding or probe_task_id is not null or retry_at <= now())`;
  const [closed] = await store.db
    .delete(breakers)
    .where(and(eq(breakers.id, id), mayClose))
    .returning();
  if (!closed?.isHolding) return;
  await releaseParkedTasks(store.db);
  await wakeSlots(store);
}

/** Makes one parked task due for each breaker that may send a probe, and forgets unused breakers. */
export async function reconcileBreakers(db: Database): Promise<void> {
  const isUnused = notExists(db.select().from(tasks).where(eq(tasks.breakerId, breakers.id)));
  await db
    .delete(breakers)
    .where(and(lte(breakers.retryAt, secondsFromNow(-FORGET_AFTER_SECONDS)), isUnused));
  await releaseParkedTasks(db);
  for (const { id } of await db.select().from(breakers).where(lte(breakers.retryAt, now))) {
    const isNotDue = and(eq(tasks.breakerId, id), sql`due_at > now()`);
    await db
      .update(tasks)
      .set({ dueAt: now })
      .where(isParked(db, isNotDue, 1));
  }
}
