import { and, desc, eq, sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { runs } from '../schema.ts';
import type { RunRow } from './runs.ts';
import { findStep } from './steps.ts';

/**
 * Finds a step's result in the last completed run with the same workflow, parameters and
 * `startedBy`. Failed runs are ignored, because they may not have reported their result to anyone.
 */
export async function findLastResult(
  db: Database,
  { id, teamId, workflowName, startedBy }: RunRow,
  path: string,
): Promise<Record<string, unknown> | undefined> {
  const [last] = await db
    .select({ id: runs.id })
    .from(runs)
    .where(
      and(
        eq(runs.teamId, teamId),
        eq(runs.workflowName, workflowName),
        eq(runs.status, 'completed'),
        sql`${runs.startedBy} is not distinct from ${startedBy}`,
        sql`${runs.params}::text = (select own.params::text from workflow_runs own where own.id = ${id})`,
      ),
    )
    .orderBy(desc(runs.createdAt))
    .limit(1);
  return last && ((await findStep(db, last.id, path))?.result ?? undefined);
}
