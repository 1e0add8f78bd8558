import type { WorkflowEvent } from '@codeforge/contract';
import { and, eq, sql } from 'drizzle-orm';
import { now, type Database } from '../database.ts';
import { runSteps } from '../schema.ts';
import type { Transaction } from '../store.ts';
import { changeRun, type RunRef } from './runs.ts';

export type StepRow = typeof runSteps.$inferSelect;
export type StepChange = Pick<StepRow, 'path' | 'type' | 'status'> &
  Partial<Pick<StepRow, 'result' | 'error' | 'idempotencyKey'>>;

export function listSteps(db: Database, runId: string): Promise<StepRow[]> {
  return db.select().from(runSteps).where(eq(runSteps.runId, runId)).orderBy(runSteps.position);
}

export async function findStep(
  db: Database,
  runId: string,
  path: string,
): Promise<StepRow | undefined> {
  const [step] = await db
    .select()
    .from(runSteps)
    .where(and(eq(runSteps.runId, runId), eq(runSteps.path, path)));
  return step;
}

function eventOf({ path: step, type, status, error }: StepChange): WorkflowEvent {
  if (status === 'running')
    return { type: 'workflow', event: 'step_started', data: { step, type } };
  if (status === 'failed')
    return { type: 'workflow', event: 'step_failed', data: { step, error: error ?? '' } };
  return { type: 'workflow', event: `step_${status}`, data: { step } };
}

/** Begins or ends steps, each with its event. Lock the run first. */
export async function recordSteps(
  tx: Transaction,
  run: RunRef,
  changes: StepChange[],
): Promise<void> {
  const startedAt = sql`case when ${runSteps.isReopened} then now() else ${runSteps.startedAt} end`;
  for (const { path, type, status, result = null, error = null, idempotencyKey } of changes) {
    const finishedAt = status === 'running' ? null : now;
    const set = { status, result, error, idempotencyKey, finishedAt, isReopened: false };
    await tx.db
      .insert(runSteps)
      .values({ ...set, runId: run.id, path, type })
      .onConflictDoUpdate({ target: [runSteps.runId, runSteps.path], set: { ...set, startedAt } });
  }
  if (changes.length > 0) await changeRun(tx, run, changes.map(eventOf));
}

/** Marks a step as waiting for a task. Lock the run first. */
export async function awaitTask(
  db: Database,
  { runId, path }: Pick<StepRow, 'runId' | 'path'>,
  awaited: { taskId: string; outboxJobId?: string },
): Promise<void> {
  await db
    .update(runSteps)
    .set(awaited)
    .where(and(eq(runSteps.runId, runId), eq(runSteps.path, path)));
}
