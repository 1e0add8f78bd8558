import { randomUUID } from 'node:crypto';
import { and, eq, isNotNull, isNull, lte, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { now, type Database } from '../database.ts';
import { mayTakeOver, type LeaseOwner } from '../leases.ts';
import { tasks, teams } from '../schema.ts';
import type { Store } from '../store.ts';
import { claimTask } from './claim-task.ts';
import type { TaskRow } from './read-tasks.ts';

// A job on the agents' queue only wakes a free slot. Which task the slot gets is decided here.

/** More than this are woken as the first ones end. */
const MAX_WAKE_UPS = 200;

const ReadyTeam = z.object({
  id: z.string(),
  isCapped: z.boolean(),
  /** Tasks whose workers died. They keep their place under the cap, as a worker may only be late. */
  abandoned: z.int(),
  /** Waiting tasks that the cap has room for. */
  startable: z.int(),
});
type ReadyTeam = z.infer<typeof ReadyTeam>;

/**
 * The teams that have work to start, those with the fewest running first. Equals take turns: if the
 * oldest task won, a backlog would keep every slot that it frees.
 */
export function readyTeamsQuery(countUpTo: number): SQL {
  return sql`
    select teams.id, max_concurrent_tasks is not null as "isCapped", abandoned, startable,
      least(held.since, waiting.since) as since
    from teams,
      lateral (
        select count(*)::int as taken, count(*) filter (where due_at <= now())::int as abandoned,
          min(due_at) as since
        from tasks where team_id = teams.id and worker_id is not null
      ) held,
      lateral (
        select count(*)::int as startable, min(due_at) as since
        from (
          select due_at from tasks
          where team_id = teams.id and worker_id is null and due_at <= now()
          order by due_at
          limit greatest(0, least(${countUpTo}::int, max_concurrent_tasks - taken))
        ) oldest
      ) waiting
    where not is_paused and not exists (select from installation where is_paused)
      and abandoned + startable > 0
    order by taken - abandoned, last_turn_at nulls first, least(held.since, waiting.since)`;
}

async function listReadyTeams(db: Database, countUpTo: number): Promise<ReadyTeam[]> {
  return z.array(ReadyTeam).parse((await db.execute(readyTeamsQuery(countUpTo))).rows);
}

/** Claims for one team take turns from here to their commits, so each counts those before it. */
async function lockRoom(db: Database, teamId: string): Promise<boolean> {
  const [team] = await db
    .select({ cap: teams.maxConcurrentTasks })
    .from(teams)
    .where(eq(teams.id, teamId))
    .for('no key update');
  const taken = await db.$count(tasks, and(eq(tasks.teamId, teamId), isNotNull(tasks.workerId)));
  return taken < (team?.cap ?? Infinity);
}

async function lockOldest(db: Database, teamId: string, kind: SQL): Promise<string | undefined> {
  const [task] = await db
    .select({ id: tasks.id })
    .from(tasks)
    .where(and(eq(tasks.teamId, teamId), kind, lte(tasks.dueAt, now)))
    .orderBy(tasks.dueAt)
    .limit(1)
    .for('no key update', { skipLocked: true });
  return task?.id;
}

/** Finds a task whose worker has died. */
async function lockAbandoned(
  db: Database,
  teamId: string,
  leaseOwner: LeaseOwner,
): Promise<string | undefined> {
  const { workerId, maxTries } = leaseOwner;
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${workerId}))`);

  // A task that kills its workers must not take its neighbours' last tries with it.
  const isAloneIfLast = sql`(tries + 1 <> ${maxTries} or not exists (
    select from tasks other where other.worker_id = ${workerId} and other.tries = ${maxTries}))`;
  return lockOldest(
    db,
    teamId,
    sql`worker_id is not null and ${mayTakeOver(leaseOwner)} and ${isAloneIfLast}`,
  );
}

async function lockNext(
  db: Database,
  team: ReadyTeam,
  leaseOwner: LeaseOwner,
): Promise<string | undefined> {
  const abandoned = team.abandoned > 0 && (await lockAbandoned(db, team.id, leaseOwner));
  if (abandoned) return abandoned;
  if (team.isCapped && !(await lockRoom(db, team.id))) return undefined;
  return lockOldest(db, team.id, isNull(tasks.workerId));
}

/** Takes the lease of the task whose turn it is, if any may start. */
export async function claimNextTask(
  store: Store,
  leaseOwner: LeaseOwner,
): Promise<TaskRow | undefined> {
  for (const team of await listReadyTeams(store.db, 1)) {
    // Outside the transaction, so that claims for a team without a cap never wait for each other.
    await store.db.update(teams).set({ lastTurnAt: now }).where(eq(teams.id, team.id));
    const task = await store.transact(async ({ db }) => {
      const id = await lockNext(db, team, leaseOwner);
      return id ? claimTask(db, id, leaseOwner) : undefined;
    });
    if (task) return task;
  }
  return undefined;
}

/**
 * Sees to it that a job waits for each task that may start. A job that found nothing to start is
 * gone, so call this when a task ends, a pause ends or a cap rises.
 */
export async function wakeSlots(store: Store): Promise<void> {
  const ready = await listReadyTeams(store.db, MAX_WAKE_UPS);
  const wanted = ready.reduce((sum, team) => sum + team.abandoned + team.startable, 0);
  if (wanted === 0) return;
  const missing = Math.min(wanted, MAX_WAKE_UPS) - (await store.queues.countWaiting('agents'));
  // A task's own id will not do: its job may be in hand, with another task, and pass for queued.
  await store.queues.enqueue(
    Array.from({ length: missing }, () => ({ queue: 'agents', id: randomUUID(), attempt: 0 })),
  );
}
