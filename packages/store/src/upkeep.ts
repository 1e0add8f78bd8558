import { and, eq, inArray, isNotNull, isNull, lt, sql } from 'drizzle-orm';
import { secondsFromNow, type Database } from './database.ts';
import { expireDeliveries } from './deliveries.ts';
import { events, outbox, rateWindows, runs, snapshots, tasks } from './schema.ts';
import { expireSpendReceipts } from './spend-receipts.ts';
import type { Store } from './store.ts';

/** Small batches keep each transaction short. */
const BATCH = 200;
/** This limit keeps each statement within its timeout, however long a task's log is. */
const EVENTS_PER_DELETE = 2000;
const KEEP_FINISHED_JOBS_SECONDS = 3600;

const hoursAgo = (hours: number): ReturnType<typeof secondsFromNow> =>
  secondsFromNow(-hours * 3600);

// Only a finished task has `finished_at`, and each batch locks its tasks. So a follow-up either
// comes first and keeps its snapshot, or comes second and is told that the snapshot is gone.

function expireSnapshots(store: Store, hours: number): Promise<number> {
  return store.transact(async ({ db }) => {
    const old = db
      .select({ id: tasks.id })
      .from(tasks)
      .innerJoin(snapshots, eq(snapshots.taskId, tasks.id))
      .where(and(lt(snapshots.createdAt, hoursAgo(hours)), isNotNull(tasks.finishedAt)))
      .limit(BATCH)
      .for('no key update', { skipLocked: true });
    return (await db.delete(snapshots).where(inArray(snapshots.taskId, old))).rowCount ?? 0;
  });
}

function expireEvents(
  store: Store,
  owners: typeof tasks | typeof runs,
  hours: number,
): Promise<number> {
  return store.transact(async ({ db }) => {
    const old = await db
      .select({ id: owners.id })
      .from(owners)
      .where(and(sql`are_events_kept`, lt(owners.finishedAt, hoursAgo(hours))))
      .limit(BATCH)
      .for('no key update', { skipLocked: true });
    const ids = old.map(({ id }) => id);
    await db.update(owners).set({ areEventsKept: false }).where(inArray(owners.id, ids));
    const some = db
      .select({ row: sql`ctid` })
      .from(events)
      .where(inArray(events.streamId, ids))
      .limit(EVENTS_PER_DELETE);
    while (
      (await db.delete(events).where(sql`ctid = any(array(${some}))`)).rowCount ===
      EVENTS_PER_DELETE
    );
    return ids.length;
  });
}

/** Deletes the rows that are past their retention period. Several workers may do this at once. */
export async function expireRows(
  store: Store,
  hours: { snapshot_hours: number; event_hours: number },
): Promise<void> {
  while ((await expireSnapshots(store, hours.snapshot_hours)) === BATCH);
  for (const owners of [tasks, runs])
    while ((await expireEvents(store, owners, hours.event_hours)) === BATCH);
  const longAgo = secondsFromNow(-KEEP_FINISHED_JOBS_SECONDS);
  await store.db.delete(outbox).where(and(isNull(outbox.dueAt), lt(outbox.createdAt, longAgo)));
  await store.db.delete(rateWindows).where(sql`${longAgo} > all(hits)`);
  await expireDeliveries(store.db);
  await expireSpendReceipts(store.db);
}

export interface BusyTask {
  id: string;
  teamId: string;
  repoUrl: string;
  extraUrls: string[];
}

/** Lists the tasks for which any worker is running an agent or an outbox job. */
export function listBusyTasks(db: Database): Promise<BusyTask[]> {
  const extraUrls = sql<
    string[]
  >`array(select json_array_elements(config -> 'extra_repos') ->> 'repo_url')`;
  const columns = { id: tasks.id, teamId: tasks.teamId, repoUrl: tasks.repoUrl, extraUrls };
  const onOutboxJob = db
    .select(columns)
    .from(outbox)
    .innerJoin(tasks, eq(tasks.id, outbox.taskId))
    .where(and(isNotNull(outbox.dueAt), isNotNull(outbox.workerId)));
  return db
    .select(columns)
    .from(tasks)
    .where(and(isNotNull(tasks.dueAt), isNotNull(tasks.workerId)))
    .union(onOutboxJob);
}

/** Maps each task's id to the head commit of its snapshot. */
export async function listSnapshotHeads(
  db: Database,
  taskIds: string[],
): Promise<Map<string, string>> {
  const rows = await db
    .select({ taskId: snapshots.taskId, headCommit: snapshots.headCommit })
    .from(snapshots)
    .where(sql`task_id = any(${sql.param(taskIds)}::uuid[])`);
  return new Map(rows.map(({ taskId, headCommit }) => [taskId, headCommit]));
}
