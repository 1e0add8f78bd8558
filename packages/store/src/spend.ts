import { repoIdentity, type Usage } from '@codeforge/contract';
import { sql } from 'drizzle-orm';
import { batchedLookup } from './batch.ts';
import { today, type Database } from './database.ts';
import { isHeld } from './leases.ts';
import { spend, tasks, teams } from './schema.ts';
import type { TaskRow } from './tasks/read-tasks.ts';

/**
 * Records the usage of one model response, and sets the task's totals. The spend is recorded even
 * if the worker has lost its lease, but only the lease's holder changes the task.
 */
export async function recordSpend(
  db: Database,
  task: TaskRow,
  { model, usage }: { model: string; usage: Usage },
  totals: { usage: Usage; runUsage: Usage },
): Promise<void> {
  await db.update(tasks).set(totals).where(isHeld(tasks, task));
  await db
    .insert(spend)
    .values({
      teamId: task.teamId,
      day: today,
      repoUrl: repoIdentity(task.repoUrl),
      model,
      requests: 1,
      inputTokens: usage.input_tokens,
      cachedInputTokens: usage.cached_input_tokens,
      outputTokens: usage.output_tokens,
      costUsd: usage.cost_usd ?? 0,
    })
    .onConflictDoUpdate({
      target: [spend.teamId, spend.day, spend.repoUrl, spend.model],
      set: {
        requests: sql`spend.requests + 1`,
        inputTokens: sql`spend.input_tokens + excluded.input_tokens`,
        cachedInputTokens: sql`spend.cached_input_tokens + excluded.cached_input_tokens`,
        outputTokens: sql`spend.output_tokens + excluded.output_tokens`,
        costUsd: sql`spend.cost_usd + excluded.cost_usd`,
      },
    });
}

const BUDGET_LEFT = sql<number>`monthly_budget_usd - (select coalesce(sum(cost_usd), 0) from spend
  where team_id = teams.id and day >= date_trunc('month', ${today})::date)`;

const findBudget = batchedLookup(
  (db, ids) =>
    db
      .select({ id: teams.id, leftUsd: BUDGET_LEFT })
      .from(teams)
      .where(sql`id = any(${ids}) and monthly_budget_usd is not null`),
  ({ id }) => id,
);

/** Returns what is left of a team's budget for this UTC month, or undefined if it has no budget. */
export async function findBudgetLeftUsd(db: Database, teamId: string): Promise<number | undefined> {
  return (await findBudget(db, teamId))?.leftUsd;
}
