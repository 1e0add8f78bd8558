import { CodeForgeError } from '@codeforge/runtime';
import { and, desc, eq, isNotNull, isNull, sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { tasks } from '../schema.ts';
import type { Store } from '../store.ts';
import { SUPERSEDED, cancelTask } from '../tasks/end-task.ts';
import type { TaskRow } from '../tasks/read-tasks.ts';

/**
 * Stops the tasks that a forge started on a pull request and that `shouldStop` selects. Tasks that
 * have already stored their result are left alone.
 */
export async function stopPullTasks(
  store: Store,
  pullId: string,
  reason: string,
  shouldStop: (task: TaskRow) => boolean,
): Promise<void> {
  const active = await store.db
    .select()
    .from(tasks)
    .where(
      and(
        eq(tasks.pullId, pullId),
        eq(tasks.origin, 'forge'),
        eq(tasks.iteration, 1),
        isNotNull(tasks.dueAt),
      ),
    );
  for (const task of active.filter((found) => found.status !== 'reviewing' && shouldStop(found))) {
    await cancelTask(store, task, reason).catch((error: unknown) => {
      const hasJustEnded = error instanceof CodeForgeError && error.code === 'conflict';
      if (!hasJustEnded) throw error;
    });
  }
}

export type ReviewTask = Pick<TaskRow, 'id' | 'config' | 'finishedAt'>;

/**
 * Finds the most recently requested review of a pull request, ignoring reviews that were superseded
 * before they began. If `rival` is given, only that task and the reviews that have begun on the
 * same commit are considered.
 */
export async function findNewestReview(
  db: Database,
  pullId: string,
  rival?: { id: string; commit: string },
): Promise<ReviewTask | undefined> {
  const [task] = await db
    .select({ id: tasks.id, config: tasks.config, finishedAt: tasks.finishedAt })
    .from(tasks)
    .where(
      and(
        eq(tasks.pullId, pullId),
        isNull(tasks.command),
        sql`(error is distinct from ${SUPERSEDED} or pending_commit is not null)`,
        rival && sql`config ->> 'head_sha' = ${rival.commit}`,
        rival && sql`(id = ${rival.id} or pending_commit is not null)`,
      ),
    )
    .orderBy(desc(tasks.createdAt))
    .limit(1);
  return task;
}

/** Lets a commit be reviewed again, for example when a branch is force-pushed back to it. */
export async function freeDedupeKey(db: Database, taskId: string): Promise<void> {
  await db.update(tasks).set({ dedupeKey: null }).where(eq(tasks.id, taskId));
}
