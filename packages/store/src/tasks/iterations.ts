import { addUsage } from '@codeforge/contract';
import { eq } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { iterations } from '../schema.ts';
import type { TaskRow } from './read-tasks.ts';

export type IterationRow = typeof iterations.$inferSelect;

/** Returns the iteration in the task's own row, which is either in progress or has just ended. */
export function currentIteration(task: TaskRow): IterationRow {
  const isCompleted = task.status === 'completed';
  const earlierUsage = task.retry?.earlierUsage ?? null;
  return {
    taskId: task.id,
    number: task.iteration,
    prompt: task.currentPrompt ?? task.prompt,
    status: task.status,
    result: isCompleted ? task.result : null,
    error: task.error,
    changes: isCompleted ? task.changes : null,
    usage: task.runUsage ? addUsage(earlierUsage, task.runUsage) : earlierUsage,
    startedAt: task.runStartedAt ?? task.finishedAt ?? task.createdAt,
    endedAt: task.finishedAt,
  };
}

export async function recordIteration(db: Database, ended: TaskRow): Promise<void> {
  await db.insert(iterations).values(currentIteration(ended));
}

/** Lists the iterations that have ended, oldest first. */
export function listIterations(db: Database, taskId: string): Promise<IterationRow[]> {
  return db
    .select()
    .from(iterations)
    .where(eq(iterations.taskId, taskId))
    .orderBy(iterations.number);
}
