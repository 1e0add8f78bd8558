import { and, eq, isNotNull, sql } from 'drizzle-orm';
import type { Database } from './database.ts';
import { outbox, snapshots, tasks } from './schema.ts';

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
