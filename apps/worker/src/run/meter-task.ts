import { randomUUID } from 'node:crypto';
import { Meter, createPricing, type SharedBudget } from '@codeforge/agents';
import { addUsage, type Usage } from '@codeforge/contract';
import {
  addSpendReceipt,
  findBudgetLeftUsd,
  findRunBudgetLeftUsd,
  recordSpend,
  type Database,
  type TaskRow,
} from '@codeforge/store';
import { persist, retryThroughOutage } from '../core/retries.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import type { WorkClock } from './work-clock.ts';

/** Adds a run's spend to a task's totals. `task` is the row as the run claimed it. */
export function totalsWith(task: TaskRow, { usage }: Meter): { usage: Usage; runUsage: Usage } {
  return { usage: addUsage(task.usage, usage), runUsage: addUsage(task.runUsage, usage) };
}

async function findTightestBudget(
  db: Database,
  { teamId, workflowRunId }: TaskRow,
): Promise<SharedBudget | undefined> {
  const teamLeftUsd = await findBudgetLeftUsd(db, teamId);
  const runLeftUsd = workflowRunId ? await findRunBudgetLeftUsd(db, workflowRunId) : undefined;
  if (runLeftUsd !== undefined && runLeftUsd < (teamLeftUsd ?? Infinity))
    return {
      leftUsd: runLeftUsd,
      exhaustedMessage: "the workflow run's max_budget_usd is used up; raise it",
    };
  if (teamLeftUsd === undefined) return undefined;
  return {
    leftUsd: teamLeftUsd,
    exhaustedMessage: "the team's monthly_budget_usd is used up; an admin can raise it",
  };
}

/**
 * Creates a meter that records each response's cost at once, so that a crash neither hides spend
 * nor resets a limit.
 */
export function meterTask(
  { store, config, metrics }: Pick<WorkerDeps, 'store' | 'config' | 'metrics'>,
  task: TaskRow,
  clock?: WorkClock,
): Meter {
  /** A request waits here while the database is down, and that does not use up the task's time. */
  async function offTheClock<T>(query: () => Promise<T>): Promise<T> {
    using _paused = clock?.pause();
    return await query();
  }

  const meterId = randomUUID();
  let responses = 0;
  const meter: Meter = new Meter({
    limits: task.config,
    pricing: createPricing(config.prices),
    spentBefore: task.runUsage,
    findSharedBudget: () =>
      offTheClock(() => retryThroughOutage(() => findTightestBudget(store.db, task))),
    onSpend(model, usage) {
      metrics.tokens.inc({ kind: 'input' }, usage.input_tokens);
      metrics.tokens.inc({ kind: 'output' }, usage.output_tokens);
      metrics.costUsd.inc(usage.cost_usd ?? 0);
      const response = ++responses;
      return offTheClock(() =>
        persist(store, async ({ db }) => {
          if (await addSpendReceipt(db, meterId, response))
            await recordSpend(db, task, { model, usage }, totalsWith(task, meter));
        }),
      );
    },
  });
  return meter;
}
