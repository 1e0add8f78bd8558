import { admitRetry, requireUsefulRetry, retryRun } from '@codeforge/admission';
import { routes, type BulkRetryAnswer, type RetryRequest } from '@codeforge/contract';
import { CodeForgeError, type Config } from '@codeforge/runtime';
import {
  getTask,
  listFailedTasks,
  listSteps,
  lockRun,
  retryTask,
  setTaskLimits,
  type FailedTask,
  type StepRow,
  type Store,
  type TaskRef,
  type Transaction,
} from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';

const conflict = (message: string): CodeForgeError => new CodeForgeError('conflict', message);

function continuesTask(step: StepRow, { id }: TaskRef): boolean {
  const isUnfinished = step.isReopened || step.status === 'running';
  return isUnfinished && step.earlierTaskId === id && (step.taskId ?? id) === id;
}

/**
 * A run's task is retried through its run, because only then do the later steps use its work. The
 * run may be going again already, for the sake of another of its tasks.
 */
async function retryThroughRun(
  tx: Transaction & Pick<Store, 'vault'>,
  task: TaskRef,
  runId: string,
  { config }: RetryRequest,
): Promise<void> {
  const run = await lockRun(tx.db, { ...task, id: runId });
  if (run.status === 'failed') await retryRun(tx, run);
  else if (run.finishedAt) throw conflict(`its workflow run is ${run.status}`);
  const steps = await listSteps(tx.db, runId);
  if (!steps.some((step) => continuesTask(step, task))) {
    throw conflict(
      run.finishedAt
        ? 'its workflow run went on without it, and failed for another reason'
        : 'its workflow run has not ended; retry it when it has',
    );
  }
  if (!config) return;
  // The run now retries all its failed tasks, so those that failed alike need their limits at once.
  const { errorCode } = await getTask(tx.db, task);
  for (const { isReopened, earlierTaskId: id } of run.status === 'failed' ? steps : []) {
    const other = isReopened && id && (await getTask(tx.db, { ...task, id }));
    if (other && other.errorCode === errorCode) await setTaskLimits(tx, other, config);
  }
  await setTaskLimits(tx, task, config);
}

/** Returns the reason that the task was skipped, if it was. Each task has its own commit. */
async function retryOrSkip(
  store: Store,
  teamId: string,
  { id, workflowRunId, objection }: FailedTask,
  request: RetryRequest,
): Promise<string | undefined> {
  if (objection) return objection;
  const ref = { id, teamId };
  try {
    if (workflowRunId) await requireUsefulRetry(store, { id: workflowRunId, teamId });
    await store.transact<unknown>((tx) =>
      workflowRunId
        ? retryThroughRun({ ...tx, vault: store.vault }, ref, workflowRunId, request)
        : retryTask(tx, ref, request),
    );
    return undefined;
  } catch (error) {
    if (error instanceof CodeForgeError && ['conflict', 'not_found'].includes(error.code))
      return error.message;
    throw error;
  }
}

export function bulkRetryEndpoint(store: Store, config: Config): Endpoint {
  return implement(routes.retryTasks, async ({ caller: { teamId }, body }) => {
    const { error_code: errorCode, since, after, limit } = body;
    const request = await admitRetry(store.db, config, teamId, { config: body.config });
    const found = await listFailedTasks(store.db, teamId, {
      errorCode,
      since,
      after,
      limit: limit + 1,
    });
    const page = found.slice(0, limit);
    const more = found.length > limit;
    const next = more ? page.at(-1)?.cursor : undefined;
    const answer: BulkRetryAnswer = { retried: [], skipped: [], more, next };
    for (const task of page) {
      const reason = await retryOrSkip(store, teamId, task, request);
      if (reason) answer.skipped.push({ id: task.id, reason });
      else answer.retried.push({ id: task.id, workflow_run_id: task.workflowRunId ?? undefined });
    }
    return { status: 200, body: answer };
  });
}
