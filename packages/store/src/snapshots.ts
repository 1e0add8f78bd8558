import { isAtRest, type TaskStatus } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { and, count, desc, eq, sql } from 'drizzle-orm';
import { now, type Database } from './database.ts';
import { checkpoints, extraSnapshots, snapshots, tasks, type StoredExtra } from './schema.ts';
import type { Store } from './store.ts';
import { lockTask, type TaskRef } from './tasks/read-tasks.ts';

export interface StoredSnapshot extends Omit<
  typeof snapshots.$inferSelect,
  'taskId' | 'createdAt'
> {
  extras?: StoredExtra[];
}

/** A signal on this topic tells workers that there is something to clean up. */
export const UPKEEP_TOPIC = 'upkeep';

export function workspaceGone(): CodeForgeError {
  return new CodeForgeError(
    'conflict',
    "the task's workspace has expired or was deleted; start a new task",
  );
}

/** Call this in a transaction that has already checked the task's lease. */
export async function saveSnapshot(
  db: Database,
  taskId: string,
  { extras, ...snapshot }: StoredSnapshot,
): Promise<void> {
  await db.delete(snapshots).where(eq(snapshots.taskId, taskId));
  await db.insert(snapshots).values({ ...snapshot, taskId, createdAt: now });
  for (const extra of extras ?? []) await db.insert(extraSnapshots).values({ ...extra, taskId });
}

/** Returns the snapshot without its `extras`, which few tasks have. */
export async function findSnapshot(
  db: Database,
  taskId: string,
): Promise<StoredSnapshot | undefined> {
  const [snapshot] = await db.select().from(snapshots).where(eq(snapshots.taskId, taskId));
  return snapshot;
}

export function listExtraSnapshots(db: Database, taskId: string): Promise<StoredExtra[]> {
  return db.select().from(extraSnapshots).where(eq(extraSnapshots.taskId, taskId));
}

/** Returns an empty diff for a repository that the snapshot does not hold yet. */
export async function findExtraDiff(
  db: Database,
  taskId: string,
  name: string,
): Promise<Buffer | undefined> {
  const [row] = await db
    .select({ diff: extraSnapshots.diff })
    .from(snapshots)
    .leftJoin(extraSnapshots, and(eq(extraSnapshots.taskId, taskId), eq(extraSnapshots.name, name)))
    .where(eq(snapshots.taskId, taskId));
  return row && (row.diff ?? Buffer.alloc(0));
}

export async function findDiff(db: Database, taskId: string): Promise<Buffer | undefined> {
  const [row] = await db
    .select({ diff: snapshots.diff })
    .from(snapshots)
    .where(eq(snapshots.taskId, taskId));
  return row?.diff;
}

export interface SnapshotOutline {
  baseBranch: string;
  headCommit: string;
  hasChanges: boolean;
}

export async function findSnapshotOutline(
  db: Database,
  taskId: string,
): Promise<SnapshotOutline | undefined> {
  const [outline] = await db
    .select({
      baseBranch: snapshots.baseBranch,
      headCommit: snapshots.headCommit,
      hasChanges: sql<boolean>`octet_length(diff) > 0`,
    })
    .from(snapshots)
    .where(eq(snapshots.taskId, taskId));
  return outline;
}

export interface ExtraOutline extends SnapshotOutline {
  name: string;
}

export function listExtraOutlines(db: Database, taskId: string): Promise<ExtraOutline[]> {
  const { name, baseBranch, headCommit } = extraSnapshots;
  return db
    .select({ name, baseBranch, headCommit, hasChanges: sql<boolean>`octet_length(diff) > 0` })
    .from(extraSnapshots)
    .where(eq(extraSnapshots.taskId, taskId));
}

/**
 * Copies one task's files and verification to a new task, but not its conversation. Returns false
 * if the source task has no snapshot.
 */
export async function copySnapshot(
  db: Database,
  fromTaskId: string,
  toTaskId: string,
): Promise<boolean> {
  // One statement copies all the repositories, so that they come from the same iteration.
  const { rowCount } = await db.execute(sql`
    with extras as (
      insert into extra_snapshots (task_id, name, repo_url, base_branch, base_commit, head_commit, bundle, diff)
      select ${toTaskId}, name, repo_url, base_branch, base_commit, head_commit, bundle, diff
      from extra_snapshots where task_id = ${fromTaskId})
    insert into snapshots (task_id, base_branch, base_commit, base_ref, head_commit, bundle, diff, size_mb)
    select ${toTaskId}, base_branch, base_commit, base_ref, head_commit, bundle, diff, size_mb
    from snapshots where task_id = ${fromTaskId}`);
  await db.execute(sql`
    update tasks set verification = (select verification from tasks where id = ${fromTaskId})
    where id = ${toTaskId}`);
  // The new task takes over a failed task's pull request. See `requireNoHeir`.
  await db.execute(sql`
    update tasks heir set (branch, pr_number, pr_url, pushed_commit, extra_pulls)
      = (gone.branch, gone.pr_number, gone.pr_url, gone.pushed_commit, gone.extra_pulls)
    from tasks gone where heir.id = ${toTaskId} and gone.id = ${fromTaskId} and gone.status = 'failed'`);
  return rowCount === 1;
}

export interface SnapshotList {
  rows: { taskId: string; sizeMb: number; createdAt: Date; status: TaskStatus }[];
  totalCount: number;
  totalMb: number;
}

export async function listSnapshots(
  db: Database,
  teamId: string,
  page: { limit: number; offset: number },
): Promise<SnapshotList> {
  const { taskId, sizeMb, createdAt } = snapshots;
  const ofTask = eq(tasks.id, taskId);
  const ofTeam = eq(tasks.teamId, teamId);
  const [rows, [totals]] = await Promise.all([
    db
      .select({ taskId, sizeMb, createdAt, status: tasks.status })
      .from(snapshots)
      .innerJoin(tasks, ofTask)
      .where(ofTeam)
      .orderBy(desc(createdAt))
      .limit(page.limit)
      .offset(page.offset),
    db
      .select({ count: count(), mb: sql<number | null>`sum(${sizeMb}::float8)` })
      .from(snapshots)
      .innerJoin(tasks, ofTask)
      .where(ofTeam),
  ]);
  return { rows, totalCount: totals?.count ?? 0, totalMb: totals?.mb ?? 0 };
}

export function deleteSnapshot(store: Store, ref: TaskRef): Promise<void> {
  return store.transact(async (tx) => {
    const { status } = await lockTask(tx.db, ref);
    if (!isAtRest(status)) {
      throw new CodeForgeError(
        'conflict',
        `the task is ${status}; cancel it, or wait until it ends`,
      );
    }
    const snapshot = await tx.db.delete(snapshots).where(eq(snapshots.taskId, ref.id));
    const checkpoint = await tx.db.delete(checkpoints).where(eq(checkpoints.taskId, ref.id));
    if (!snapshot.rowCount && !checkpoint.rowCount)
      throw new CodeForgeError('not_found', `task ${ref.id} has no workspace`);
    tx.signal(UPKEEP_TOPIC);
  });
}
