import { randomUUID } from 'node:crypto';
import { and, eq, isNotNull, lte, notInArray, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { now, type Database } from '../database.ts';
import { mayTakeOver, type LeaseOwner } from '../leases.ts';
import { tasks, teams } from '../schema.ts';
import type { Store, Transaction } from '../store.ts';
import { changeTask } from './change-task.ts';
import { claimTask } from './claim-task.ts';
import type { TaskRow } from './read-tasks.ts';

// A job on the `agents` queue only wakes a free slot. This file decides which task the slot gets.

/** At most this many slots are woken at once. More are woken as those tasks end. */
const MAX_WAKE_UPS = 200;

const ReadyTeam = z.object({
  id: z.string(),
  isCapped: z.boolean(),
  /**
   * Counts tasks whose leases expired. They still count against the cap, as a worker may only be
   * late.
   */
  abandoned: z.int(),
  /** Counts the waiting tasks that fit under the cap. */
  startable: z.int(),
});
type ReadyTeam = z.infer<typeof ReadyTeam>;

/**
 * Selects the teams that have work to start, those with the fewest running tasks first. Tied teams
 * take turns, because if the oldest task won, a team with a long queue would keep every slot that
 * it frees.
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

/**
 * Locks the team and returns true if it is under its cap. The lock is held until the commit, so
 * each claim for the team counts the claims before it.
 */
async function lockAndCheckCap(db: Database, teamId: string): Promise<boolean> {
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

  // A worker runs only one task at a time that is on its last try, so a task that kills its workers
  // cannot use up another task's last try.
  const isAloneIfLast = sql`(tries + 1 <> ${maxTries} or not exists (
    select from tasks other where other.worker_id = ${workerId} and other.tries = ${maxTries}))`;
  return lockOldest(
    db,
    teamId,
    sql`worker_id is not null and ${mayTakeOver(leaseOwner)} and ${isAloneIfLast}`,
  );
}

/** Claims a task whose worker has died, and logs that in the same commit if it will run again. */
async function takeOver(
  tx: Transaction,
  id: string,
  leaseOwner: LeaseOwner,
): Promise<TaskRow | undefined> {
  const task = await claimTask(tx.db, id, leaseOwner);
  if (!task || task.tries > leaseOwner.maxTries) return task;
  const data = { reason: 'its worker went silent', cause: 'lost_worker' } as const;
  return changeTask(tx, task, { events: [{ type: 'system', event: 'task_requeued', data }] });
}

async function claimForTeam(
  tx: Transaction,
  team: ReadyTeam,
  leaseOwner: LeaseOwner,
  avoided: string[],
): Promise<TaskRow | undefined> {
  const { db } = tx;
  const abandoned = team.abandoned > 0 && (await lockAbandoned(db, team.id, leaseOwner));
  if (abandoned) return takeOver(tx, abandoned, leaseOwner);
  if (team.isCapped && !(await lockAndCheckCap(db, team.id))) return undefined;
  const id = await lockOldest(
    db,
    team.id,
    sql`worker_id is null and ${notInArray(tasks.id, avoided)}`,
  );
  return id ? claimTask(db, id, leaseOwner) : undefined;
}

/** Leases the next task in the fair order, if any may start whose id is not in `avoided`. */
export async function claimNextTask(
  store: Store,
  leaseOwner: LeaseOwner,
  avoided: string[] = [],
): Promise<TaskRow | undefined> {
  for (const team of await listReadyTeams(store.db, 1)) {
    // This update is outside the transaction, so claims for a team with no cap never wait for each
    // other.
    await store.db.update(teams).set({ lastTurnAt: now }).where(eq(teams.id, team.id));
    const task = await store.transact((tx) => claimForTeam(tx, team, leaseOwner, avoided));
    if (task) return task;
  }
  return undefined;
}

/**
 * Ensures that a job is waiting for each task that may start. A job that finds nothing to start is
 * discarded, so call this when a task ends, a pause ends or a cap is raised.
 */
export async function wakeSlots(store: Store): Promise<void> {
  const ready = await listReadyTeams(store.db, MAX_WAKE_UPS);
  const wanted = ready.reduce((sum, team) => sum + team.abandoned + team.startable, 0);
  if (wanted === 0) return;
  const missing = Math.min(wanted, MAX_WAKE_UPS) - (await store.queues.countWaiting('agents'));
  // The ids are random. A job with the task's own id may be active and running another task, and
  // the queue would then drop the new job as a duplicate.
  await store.queues.enqueue(
    Array.from({ length: missing }, () => ({ queue: 'agents', id: randomUUID(), attempt: 0 })),
  );
}
