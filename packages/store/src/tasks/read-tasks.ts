import {
  LISTED_PROMPT_CHARACTERS,
  repoIdentity,
  type StoredTaskType,
  type TaskErrorCode,
  type TaskStatus,
} from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { and, desc, eq, inArray, sql, type SQL } from 'drizzle-orm';
import { batchedLookup } from '../batch.ts';
import type { Database } from '../database.ts';
import { tasks } from '../schema.ts';

export type TaskRow = typeof tasks.$inferSelect;

/** Identifies a task within a team. Other teams cannot see the task. */
export interface TaskRef {
  id: string;
  teamId: string;
}

export interface TaskFilter {
  status?: TaskStatus;
  type?: StoredTaskType;
  repoUrl?: string;
  errorCode?: TaskErrorCode;
  limit: number;
  offset: number;
  isCounted: boolean;
}

const listed = {
  id: tasks.id,
  status: tasks.status,
  type: tasks.type,
  repoUrl: tasks.repoUrl,
  prompt: sql<string>`left(${tasks.prompt}, ${LISTED_PROMPT_CHARACTERS})`,
  iteration: tasks.iteration,
  error: tasks.error,
  errorCode: tasks.errorCode,
  waiting: tasks.waiting,
  waitingSince: tasks.waitingSince,
  waitingUntil: tasks.waitingUntil,
  branch: tasks.branch,
  prUrl: tasks.prUrl,
  createdAt: tasks.createdAt,
  startedAt: tasks.startedAt,
  finishedAt: tasks.finishedAt,
};
export type ListedTask = Pick<TaskRow, keyof typeof listed>;

/** This condition is written to match the index `tasks_by_error`. */
export function hasFailedWith(code: TaskErrorCode): SQL {
  return sql`(tasks.status = 'failed' and coalesce(tasks.error_code, 'unknown') = ${code})`;
}

function isTask({ id, teamId }: TaskRef): SQL | undefined {
  return and(eq(tasks.id, id), eq(tasks.teamId, teamId));
}

function requireRow<Row>([row]: Row[], { id }: TaskRef): Row {
  if (!row) throw new CodeForgeError('not_found', `task ${id} was not found`);
  return row;
}

export async function getTask(db: Database, ref: TaskRef): Promise<TaskRow> {
  return requireRow(await db.select().from(tasks).where(isTask(ref)), ref);
}

/** Reads a task, and keeps others from changing it until the transaction ends. */
export async function lockTask(db: Database, ref: TaskRef): Promise<TaskRow> {
  return requireRow(await db.select().from(tasks).where(isTask(ref)).for('no key update'), ref);
}

export type TaskProgress = Pick<TaskRow, 'status' | 'lastEvent' | 'stopReason'>;

const findProgress = batchedLookup(
  (db, ids) => {
    const { id, teamId, status, lastEvent, stopReason } = tasks;
    return db
      .select({ id, teamId, status, lastEvent, stopReason })
      .from(tasks)
      .where(sql`id = any(${ids})`);
  },
  ({ id }) => id,
);

/** Reads only the few columns that streams and lease holders poll. */
export async function getTaskProgress(db: Database, ref: TaskRef): Promise<TaskProgress> {
  const task = await findProgress(db, ref.id);
  return requireRow(task?.teamId === ref.teamId ? [task] : [], ref);
}

export async function listTasks(
  db: Database,
  teamId: string,
  { status, type, repoUrl, errorCode, limit, offset, isCounted }: TaskFilter,
): Promise<{ rows: ListedTask[]; total?: number }> {
  const repo = repoUrl && repoIdentity(repoUrl);
  const matches = and(
    eq(tasks.teamId, teamId),
    status && eq(tasks.status, status),
    type && eq(tasks.type, type),
    errorCode && hasFailedWith(errorCode),
    repo ? inArray(tasks.repoUrl, [repo, `${repo}.git`]) : undefined,
  );
  const [rows, total] = await Promise.all([
    db
      .select(listed)
      .from(tasks)
      .where(matches)
      .orderBy(desc(tasks.createdAt), desc(tasks.id))
      .limit(limit)
      .offset(offset),
    isCounted ? db.$count(tasks, matches) : undefined,
  ]);
  return { rows, total };
}
