import { findStopMove, type TaskStatus } from '@codeforge/contract';
import { and, desc, eq, getTableColumns, not, or, sql, type SQL } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { claims, snapshots, tasks } from '../schema.ts';
import type { Transaction } from '../store.ts';
import { stopTask } from '../tasks/end-task.ts';
import { lockTask, type TaskRef, type TaskRow } from '../tasks/read-tasks.ts';

export type ClaimRow = typeof claims.$inferSelect;
export type NewClaim = typeof claims.$inferInsert;
export type ClaimChange = Partial<Omit<NewClaim, 'backlogId' | 'issueId'>>;

export interface ClaimedTask extends Pick<
  TaskRow,
  'error' | 'changes' | 'verification' | 'prUrl' | 'prNumber' | 'pushedCommit' | 'usage'
> {
  id: string;
  status: TaskStatus;
}

/** A claim and its latest task. One query reads both, so they never disagree. */
export interface StoredClaim extends ClaimRow {
  task: ClaimedTask | null;
  /** The head commit of the task's snapshot, or null if the task has no snapshot. */
  headCommit: string | null;
}

const isWorking = eq(claims.status, 'working');

function selectClaims(
  db: Database,
  matches: SQL | undefined,
  { limit, offset } = { limit: Number.MAX_SAFE_INTEGER, offset: 0 },
): Promise<StoredClaim[]> {
  const { id, status, error, changes, verification, prUrl, prNumber, pushedCommit, usage } = tasks;
  return db
    .select({
      ...getTableColumns(claims),
      task: { id, status, error, changes, verification, prUrl, prNumber, pushedCommit, usage },
      headCommit: snapshots.headCommit,
    })
    .from(claims)
    .leftJoin(tasks, eq(tasks.id, claims.taskId))
    .leftJoin(snapshots, eq(snapshots.taskId, claims.taskId))
    .where(matches)
    .orderBy(desc(isWorking), desc(claims.createdAt), claims.issueId)
    .limit(limit)
    .offset(offset);
}

export function listClaims(
  db: Database,
  backlogId: string,
  page: { limit: number; offset: number },
): Promise<StoredClaim[]> {
  return selectClaims(db, eq(claims.backlogId, backlogId), page);
}

/**
 * Lists the claims that a poll may have to act on. A claim is left out if it is not working, and
 * its issue left the active states and has not come back.
 */
export function listLiveClaims(
  db: Database,
  backlogId: string,
  activeIds: string[],
): Promise<StoredClaim[]> {
  const isListed = sql`${claims.issueId} = any(${sql.param(activeIds)}::text[])`;
  return selectClaims(
    db,
    and(eq(claims.backlogId, backlogId), or(isWorking, not(claims.hasLeft), isListed)),
  );
}

export async function saveClaim(db: Database, claim: NewClaim): Promise<void> {
  await db
    .insert(claims)
    .values(claim)
    .onConflictDoUpdate({ target: [claims.backlogId, claims.issueId], set: claim });
}

export async function changeClaim(
  db: Database,
  { backlogId, issueId }: ClaimRow,
  set: ClaimChange,
): Promise<void> {
  await db
    .update(claims)
    .set(set)
    .where(and(eq(claims.backlogId, backlogId), eq(claims.issueId, issueId)));
}

/**
 * Stops a task if it can still be stopped. A task whose agent has finished may open its pull
 * request.
 */
export async function ensureTaskStopped(
  tx: Transaction,
  ref: TaskRef,
  reason: string,
): Promise<void> {
  const { status, stopReason } = await lockTask(tx.db, ref);
  if (findStopMove(status) && stopReason === null) await stopTask(tx, ref, reason);
}
