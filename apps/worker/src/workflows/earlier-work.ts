import { requireBudget } from '@codeforge/admission';
import {
  findSnapshotOutline,
  getTask,
  lockTask,
  retryTask,
  type Database,
  type RunRef,
  type StepRow,
  type TaskRow,
} from '@codeforge/store';
import type { StepWork } from './steps/step-work.ts';
import { findStepOutcome } from './task-outcome.ts';

async function canContinue(db: Database, step: StepRow, task: TaskRow): Promise<boolean> {
  if (task.status !== 'failed') {
    // A command that exits with an error is a completed task, with nothing left to continue.
    const outcome = await findStepOutcome(db, task, { ...step, taskId: task.id });
    return outcome?.status !== 'failed';
  }
  const lacksFiles = task.config.workspace_task_id && !(await findSnapshotOutline(db, task.id));
  return task.areSecretsKept && !lacksFiles;
}

/**
 * Continues the task that a step ran before its run was retried. Someone may have retried that task
 * already, and the step then waits for it or takes its result. Returns undefined if the step needs
 * a new task.
 */
export async function findEarlierWork(
  db: Database,
  { teamId }: RunRef,
  step: StepRow,
): Promise<StepWork | undefined> {
  if (!step.earlierTaskId) return undefined;
  const task = await getTask(db, { id: step.earlierTaskId, teamId });
  if (!(await canContinue(db, step, task))) return undefined;
  if (task.status === 'failed' && step.type === 'task') await requireBudget(db, teamId);
  return {
    async begin(tx) {
      if ((await lockTask(tx.db, task)).status === 'failed') await retryTask(tx, task);
      return { taskId: task.id };
    },
  };
}
