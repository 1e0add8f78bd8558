import { CodeForgeError, describeError } from '@codeforge/runtime';
import { failTask, handBackTask, isDatabaseOutage } from '@codeforge/store';
import { Interruption } from '../../run/interruption.ts';
import type { Run } from '../../run/run.ts';
import { endRun } from './end-run.ts';
import { findForgePause } from './forge-pause.ts';

/** Ends a run whose pipeline threw: the task goes back to the queue or fails, depending on the error. */
export async function storeError(run: Run, error: unknown): Promise<void> {
  const trouble =
    error instanceof Interruption
      ? undefined
      : await run.deps.health.findTrouble(error, run.task.id);
  const { kind, control } = run;
  // The agent may have answered although its files could not be recorded.
  const result = kind.leaves === 'review_only' ? undefined : control.answer;
  return endRun(run, (tx, task, spend) => {
    const set = { ...spend, result };
    if (trouble) return handBackTask(tx, task, { cause: 'worker', message: trouble }, set);
    if (error instanceof CodeForgeError) {
      const waiting = { isFromForge: kind.isFromForge, runStartedAt: task.runStartedAt };
      const pauseSeconds = spend.runUsage ? undefined : findForgePause(waiting, error);
      return pauseSeconds === undefined
        ? failTask(
            tx,
            task,
            { code: error.taskCode ?? 'run_failed', message: error.message },
            { set },
          )
        : handBackTask(
            tx,
            task,
            { cause: 'forge', message: error.message, delaySeconds: pauseSeconds },
            set,
          );
    }
    if (isDatabaseOutage(error))
      return handBackTask(
        tx,
        task,
        { cause: 'database', message: 'the database was out of reach' },
        set,
      );
    if (!(error instanceof Interruption))
      return failTask(
        tx,
        task,
        { code: 'internal_error', message: `internal error: ${describeError(error)}` },
        { set },
      );
    if (error.kind === 'worker_stopping')
      return handBackTask(tx, task, { cause: 'drain', message: 'its worker was stopped' }, set);
    const { timeout_seconds } = task.config;
    return failTask(
      tx,
      task,
      { code: 'timed_out', message: `task timed out after ${timeout_seconds}s` },
      {
        set,
        events: [{ type: 'system', event: 'task_timeout', data: { timeout_seconds } }],
      },
    );
  });
}
