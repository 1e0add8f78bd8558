import { CodeForgeError, describeError } from '@codeforge/runtime';
import { failTask, handBackTask, isDatabaseOutage } from '@codeforge/store';
import { Interruption } from '../../run/interruption.ts';
import type { Run } from '../../run/run.ts';
import { endRun } from './end-run.ts';
import { findForgePause } from './forge-pause.ts';

/** Ends a run whose pipeline threw: the task goes back to the queue or fails, depending on the error. */
export function storeError(run: Run, error: unknown): Promise<void> {
  const { kind, control } = run;
  // The agent may have answered although its files could not be recorded.
  const result = kind.leaves === 'review_only' ? undefined : control.answer;
  return endRun(run, (tx, task, spend) => {
    const set = { ...spend, result };
    if (error instanceof CodeForgeError) {
      const waiting = { isFromForge: kind.isFromForge, runStartedAt: task.runStartedAt };
      const pauseSeconds = spend.runUsage ? undefined : findForgePause(waiting, error);
      return pauseSeconds === undefined
        ? failTask(tx, task, error.message, { set })
        : handBackTask(tx, task, error.message, set, pauseSeconds);
    }
    if (isDatabaseOutage(error))
      return handBackTask(tx, task, 'the database was out of reach', set);
    if (!(error instanceof Interruption))
      return failTask(tx, task, `internal error: ${describeError(error)}`, { set });
    if (error.kind === 'worker_stopping')
      return handBackTask(tx, task, 'its worker was stopped', set);
    const { timeout_seconds } = task.config;
    return failTask(tx, task, `task timed out after ${timeout_seconds}s`, {
      set,
      events: [{ type: 'system', event: 'task_timeout', data: { timeout_seconds } }],
    });
  });
}
