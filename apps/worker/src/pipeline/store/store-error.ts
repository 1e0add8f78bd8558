import type { TaskEvent } from '@codeforge/contract';
import { findRepo } from '@codeforge/forge';
import { failStoppedTask, failTask, handBackTask } from '@codeforge/store';
import { Interruption } from '../../run/interruption.ts';
import { UnusableAnswerError } from '../../run/run-result.ts';
import type { Run } from '../../run/run.ts';
import { endRun } from './end-run.ts';
import { planEnding } from './plan-ending.ts';

/** Ends a run whose pipeline threw: the task goes back to the queue or fails, depending on the error. */
export async function storeError(run: Run, error: unknown): Promise<void> {
  const { deps, kind, control, meter } = run;
  const { config, health } = deps;
  const workerTrouble =
    error instanceof Interruption ? undefined : await health.findTrouble(error, run.task.id);
  // The agent may have answered although its files could not be recorded.
  const answer = error instanceof UnusableAnswerError ? error.answer : control.answer;

  await endRun(run, (tx, task, spend) => {
    if (task.stopReason !== null) return failStoppedTask(tx, task, task.stopReason, spend);
    const waitingSince = meter.usage.turns > 0 ? null : run.task.waitingSince;
    const { timeout_seconds } = task.config;
    const ending = planEnding(error, {
      workerTrouble,
      isOnKnownForge: findRepo(config.forges, task.repoUrl) !== undefined,
      timeoutSeconds: timeout_seconds,
      waitedSeconds: waitingSince ? (Date.now() - waitingSince.getTime()) / 1000 : 0,
      maxWaitSeconds: config.tasks.max_wait_seconds,
    });
    if (ending.type === 'hand_back')
      return handBackTask(tx, { ...task, waitingSince }, ending, spend);
    // After a follow-up's failure, the result stays that of the iteration which was finished.
    const result =
      kind.leaves === 'review_only' || task.iteration > 1 ? undefined : answer || undefined;
    const events: TaskEvent[] =
      ending.code === 'timed_out'
        ? [{ type: 'system', event: 'task_timeout', data: { timeout_seconds } }]
        : [];
    return failTask(tx, task, ending, { set: { ...spend, result }, events });
  });
}
