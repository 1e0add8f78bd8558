import { and, inArray, isNotNull, isNull, lt, not, or, sql, type SQL } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { checkpoints, runs, snapshots, tasks } from '../schema.ts';
import type { Store } from '../store.ts';
import { deleteTaskRows } from './delete-task.ts';
import { IS_NEEDED_BY_SCHEDULE, LIVE_NEED_OF_TASK, isContinuableByClaim } from './needs.ts';
import { KEY_HOURS, hoursAgo, sweep } from './sweep.ts';

const OLD_TASKS = { table: tasks, id: tasks.id, time: tasks.finishedAt };

/**
 * Locks the finished tasks among `ids` that no live work needs and that match. A follow-up or a
 * retry either comes first and keeps what it needs, or comes second and is told that it is gone.
 * The second query is separate so that it sees what was committed before the locks were taken.
 */
async function lockIdleTasks(
  db: Database,
  ids: string[],
  matches: SQL | undefined,
): Promise<{ id: string; workflowRunId: string | null }[]> {
  const isListed = inArray(tasks.id, ids);
  const ownRuns = await db
    .select({ id: runs.id })
    .from(runs)
    .where(inArray(runs.id, db.select({ id: tasks.workflowRunId }).from(tasks).where(isListed)))
    .for('no key update', { skipLocked: true });
  const isRunLocked = inArray(tasks.workflowRunId, idsOf(ownRuns));
  const locked = await db
    .select({ id: tasks.id })
    .from(tasks)
    .where(and(isListed, isNotNull(tasks.finishedAt), or(isNull(tasks.workflowRunId), isRunLocked)))
    .for('no key update', { skipLocked: true });
  return db
    .select({ id: tasks.id, workflowRunId: tasks.workflowRunId })
    .from(tasks)
    .where(and(inArray(tasks.id, idsOf(locked)), isNull(LIVE_NEED_OF_TASK), matches));
}

function idsOf(rows: { id: string }[]): string[] {
  return rows.map(({ id }) => id);
}

/** Expires what failed tasks have kept for a retry. */
export function expireCheckpoints(store: Store, hours: number): Promise<void> {
  const old = { table: checkpoints, id: checkpoints.taskId, time: checkpoints.createdAt, hours };
  return sweep(store, old, async ({ db }, ids) => {
    const idle = await lockIdleTasks(db, ids, lt(tasks.finishedAt, hoursAgo(hours)));
    await db.delete(checkpoints).where(inArray(checkpoints.taskId, idsOf(idle)));
    return idle.length;
  });
}

/** A snapshot stays for as long as a failed follow-up's checkpoint, because a retry needs both. */
export function expireSnapshots(store: Store, hours: number): Promise<void> {
  const old = { table: snapshots, id: snapshots.taskId, time: snapshots.createdAt, hours };
  const hasNoCheckpoint = sql`not exists (select from checkpoints where task_id = tasks.id)`;
  return sweep(store, old, async ({ db }, ids) => {
    const idle = await lockIdleTasks(db, ids, hasNoCheckpoint);
    const isOld = lt(snapshots.createdAt, hoursAgo(hours));
    await db.delete(snapshots).where(and(inArray(snapshots.taskId, idsOf(idle)), isOld));
    return idle.length;
  });
}

const IS_KEPT_FOR_CLAIM = sql`exists (select from backlog_claims claim
  where claim.task_id = tasks.id and ${isContinuableByClaim(sql`claim.task_id`)})`;

export function expireTaskSecrets(store: Store, hours: number): Promise<void> {
  const old = { ...OLD_TASKS, hours, where: isNotNull(tasks.sealedSecrets) };
  const isExpired = and(lt(tasks.finishedAt, hoursAgo(hours)), not(IS_KEPT_FOR_CLAIM));
  return sweep(store, old, async ({ db }, ids) => {
    const idle = await lockIdleTasks(db, ids, isExpired);
    await db
      .update(tasks)
      .set({ sealedSecrets: null, areSecretsKept: false })
      .where(inArray(tasks.id, idsOf(idle)));
    return idle.length;
  });
}

const HAS_FRESH_KEY = sql`(num_nonnulls(tasks.idempotency_key, tasks.dedupe_key) > 0
  and tasks.created_at > ${hoursAgo(KEY_HOURS)})`;

/** Its dedupe key keeps an edit of the pull request from starting another review of the commit. */
function isLastReviewOfOpenPull(idleHours: number | undefined): SQL {
  const isRecent = idleHours ? sql`pull.used_at > ${hoursAgo(idleHours)}` : sql`true`;
  return sql`(tasks.dedupe_key is not null
    and exists (select from pull_requests pull
      where pull.id = tasks.pull_id and not pull.is_closed and ${isRecent})
    and not exists (select from tasks later where later.pull_id = tasks.pull_id
      and later.created_at > tasks.created_at and later.dedupe_key is not null))`;
}

export function expireTasks(
  store: Store,
  hours: number,
  idlePullHours: number | undefined,
): Promise<void> {
  const isExpired = and(
    lt(tasks.finishedAt, hoursAgo(hours)),
    not(HAS_FRESH_KEY),
    not(IS_NEEDED_BY_SCHEDULE),
    not(IS_KEPT_FOR_CLAIM),
    not(isLastReviewOfOpenPull(idlePullHours)),
  );
  return sweep(store, { ...OLD_TASKS, hours }, async (tx, ids) => {
    const idle = await lockIdleTasks(tx.db, ids, isExpired);
    if (idle.length > 0) await deleteTaskRows(tx, idle);
    return idle.length;
  });
}
