import { hasChanges, isAtRest } from '@codeforge/contract';
import {
  findOutboxOutcome,
  getTask,
  listPullRequests,
  type Database,
  type RunRef,
  type StepChange,
  type StepRow,
  type TaskRow,
} from '@codeforge/store';
import { isRecord } from '@codeforge/workflows';

type StepOutcome = Pick<StepChange, 'status' | 'result' | 'error'>;

function workspaceOutputs({ id, status, changes, verification }: TaskRow): Record<string, unknown> {
  return {
    task_id: id,
    status,
    changes: changes ?? undefined,
    has_changes: hasChanges(changes),
    verification: verification ?? undefined,
  };
}

function agentOutcome(task: TaskRow): StepOutcome {
  const result = {
    ...workspaceOutputs(task),
    result: task.result ?? '',
    output: task.output ?? undefined,

    review: task.reviewResult ?? undefined,
    pr_url: task.prUrl ?? undefined,
  };
  // A review that did not finish must not look like a review with no findings.
  const error = task.status === 'failed' ? task.error : task.reviewError;
  return error ? { status: 'failed', result, error } : { status: 'completed', result };
}

function commandOutcome(task: TaskRow, { type }: StepRow): StepOutcome {
  const { exit_code, stdout, stderr, conflicts } = isRecord(task.output) ? task.output : {};
  const result = {
    ...workspaceOutputs(task),
    ...(type === 'command' ? { exit_code, stdout, stderr } : { conflicts }),
  };
  const error =
    task.error ?? (exit_code === 0 ? null : `the command exited with ${String(exit_code)}`);
  return error ? { status: 'failed', result, error } : { status: 'completed', result };
}

async function pullRequestOutcome(
  db: Database,
  task: TaskRow,
  outboxJobId: string,
): Promise<StepOutcome> {
  const outcome = await findOutboxOutcome(db, outboxJobId);
  // Finished outbox jobs are deleted after a while. The task's status then shows the outcome.
  if (outcome ? outcome.status === 'done' : task.status === 'pr_created')
    return {
      status: 'completed',
      result: {
        pr_url: task.prUrl,
        pr_number: task.prNumber,
        branch: task.branch,
        pull_requests: listPullRequests(task),
      },
    };
  const error =
    outcome?.status === 'failed'
      ? outcome.message
      : "no pull request was opened; see the task's events";
  return { status: 'failed', error };
}

/** Returns the outcome of a waiting step, if its task has finished. */
export async function findStepOutcome(
  db: Database,
  { teamId }: RunRef,
  step: StepRow,
): Promise<StepChange | undefined> {
  if (step.status !== 'running' || !step.taskId) return undefined;
  const task = await getTask(db, { teamId, id: step.taskId });
  if (!isAtRest(task.status)) return undefined;
  if (step.outboxJobId)
    return { ...step, ...(await pullRequestOutcome(db, task, step.outboxJobId)) };
  return { ...step, ...(step.type === 'task' ? agentOutcome(task) : commandOutcome(task, step)) };
}
