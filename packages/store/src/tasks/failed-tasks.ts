import type { RetryRequest, TaskErrorCode } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { and, eq, gte, sql, type SQL } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { tasks } from '../schema.ts';
import type { Transaction } from '../store.ts';
import { hasFailedWith, lockTask, type TaskRef } from './read-tasks.ts';
import { withLimits } from './retry-task.ts';

export interface FailedTask {
  id: string;
  workflowRunId: string | null;
  /** The task's place in the list, as its creation time in microseconds and its id. */
  cursor: string;
  /** Says why a retry would repeat work that something else does, if it would. */
  objection: string | null;
}

export interface FailureFilter {
  errorCode: TaskErrorCode;
  since?: Date;
  after?: string;
  limit: number;
}

const IS_OF_BACKLOG = sql`exists (
  select from backlogs join backlog_claims claim on claim.backlog_id = backlogs.id
  where backlogs.team_id = tasks.team_id and backlogs.name = tasks.metadata ->> 'backlog'
    and claim.identifier = tasks.metadata ->> 'issue')`;
const BACKLOG_OBJECTION = 'its backlog makes its own attempts at the issue';

const OBJECTION = sql<string | null>`case
  when ${IS_OF_BACKLOG} then ${BACKLOG_OBJECTION}
  when exists (select from schedule_ticks tick join schedule_ticks later using (schedule_id)
      where (tick.task_id = tasks.id or tick.run_id = tasks.workflow_run_id)
        and later.id > tick.id and num_nonnulls(later.task_id, later.run_id) > 0)
    or (tasks.schedule_id is not null
      and not exists (select from schedule_ticks tick where tick.task_id = tasks.id))
    then 'its schedule has run again since, or was deleted'
  end`;

function isAfter(cursor: string): SQL {
  const [microseconds, id] = cursor.split('_');
  const createdAt = sql`to_timestamp(0) + ${microseconds}::bigint * interval '1 microsecond'`;
  return sql`(tasks.created_at, tasks.id) > (${createdAt}, ${id}::uuid)`;
}

/** Lists a team's tasks that failed with one code, oldest first. */
export function listFailedTasks(
  db: Database,
  teamId: string,
  { errorCode, since, after, limit }: FailureFilter,
): Promise<FailedTask[]> {
  const cursor = sql<string>`(extract(epoch from tasks.created_at) * 1000000)::bigint || '_' || tasks.id`;
  return db
    .select({ id: tasks.id, workflowRunId: tasks.workflowRunId, cursor, objection: OBJECTION })
    .from(tasks)
    .where(
      and(
        eq(tasks.teamId, teamId),
        hasFailedWith(errorCode),
        since && gte(tasks.finishedAt, since),
        after ? isAfter(after) : undefined,
      ),
    )
    .orderBy(tasks.createdAt, tasks.id)
    .limit(limit);
}

/** A backlog does not notice a retry, and would pay for the same work again. */
export async function requireNotOfBacklog(db: Database, { id, teamId }: TaskRef): Promise<void> {
  if (await db.$count(tasks, and(eq(tasks.id, id), eq(tasks.teamId, teamId), IS_OF_BACKLOG)))
    throw new CodeForgeError(
      'conflict',
      `the task cannot be retried, because ${BACKLOG_OBJECTION}`,
    );
}

/** Gives new limits to a task that its workflow run is about to retry. */
export async function setTaskLimits(
  { db }: Transaction,
  ref: TaskRef,
  limits: RetryRequest['config'],
): Promise<void> {
  const task = await lockTask(db, ref);
  await db.update(tasks).set(withLimits(task, limits)).where(eq(tasks.id, task.id));
}
