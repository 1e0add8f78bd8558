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

type Outcome = Pick<StepChange, 'status' | 'result' | 'error'>;

function ofWorkspace({ id, status, changes, verification }: TaskRow): Record<string, unknown> {
  return {
    task_id: id,
    status,
    changes: changes ?? undefined,
    has_changes: hasChanges(changes),
    verification: verification ?? undefined,
  };
}

function ofAgent(task: TaskRow): Outcome {
  const result = {
    ...ofWorkspace(task),
    result: task.result ?? '',
    output: task.output ?? undefined,

    review: task.reviewResult ?? undefined,
    pr_url: task.prUrl ?? undefined,
  };
  // A review that did not finish must not read as one without findings.
  const error = task.status === 'failed' ? task.error : task.reviewError;
  return error ? { status: 'failed', result, error } : { status: 'completed', result };
}

function ofCommand(task: TaskRow, { type }: StepRow): Outcome {
  const { exit_code, stdout, stderr, conflicts } = isRecord(task.output) ? task.output : {};
  const result = {
    ...ofWorkspace(task),
    ...(type === 'command' ? { exit_code, stdout, stderr } : { conflicts }),
  };
  const error =
    task.error ?? (exit_code === 0 ? null : `the command exited with ${String(exit_code)}`);
  return error ? { status: 'failed', result, error } : { status: 'completed', result };
}

async function ofPullRequest(db: Database, task: TaskRow, outboxJobId: string): Promise<Outcome> {
  const outcome = await findOutboxOutcome(db, outboxJobId);
  // A finished outbox job is soon forgotten, and the task still shows how it went.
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

/** How a waiting step ends, if its task has come to rest. */
export async function findStepEnd(
  db: Database,
  { teamId }: RunRef,
  step: StepRow,
): Promise<StepChange | undefined> {
  if (step.status !== 'running' || !step.taskId) return undefined;
  const task = await getTask(db, { teamId, id: step.taskId });
  if (!isAtRest(task.status)) return undefined;
  if (step.outboxJobId) return { ...step, ...(await ofPullRequest(db, task, step.outboxJobId)) };
  return { ...step, ...(task.type === 'command' ? ofCommand(task, step) : ofAgent(task)) };
}
