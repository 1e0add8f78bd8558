import { CodeForgeError, chargeTo, traceIdOf, type Span } from '@codeforge/runtime';
import { LeaseLostError, type TaskRow } from '@codeforge/store';
import { discardWorkspace, workspaceDir } from '@codeforge/workspace';
import { holdLease } from '../core/hold-lease.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { decideKind } from '../kinds/decide-kind.ts';
import { Activity } from '../run/activity.ts';
import { Interruption, controlRun } from '../run/interruption.ts';
import { meterTask } from '../run/meter-task.ts';
import type { Run } from '../run/run.ts';
import { TaskLog } from '../run/task-log.ts';
import { runPipeline } from './run-pipeline.ts';
import { storeError } from './store/store-error.ts';

/** Gives up once too many workers have died on the task. */
function checkEarlierTries({ deps, task }: Run): void {
  const { max_attempts } = deps.config.workers;
  if (task.tries > max_attempts) {
    const message = `${max_attempts} workers died while running this task; look in their logs, and check their memory`;
    throw new CodeForgeError('run_failed', message, { taskCode: 'workers_died' });
  }
}

/** Runs a task under its lease, and stores how it ended. Returns whether to keep the workspace. */
async function runLeased(
  deps: WorkerDeps,
  task: TaskRow,
  span: Span,
  leaseLost: AbortSignal,
): Promise<boolean> {
  using control = controlRun(deps, task);
  await using resources = new AsyncDisposableStack();
  const run: Run = {
    deps,
    task,
    kind: decideKind(task),
    dir: workspaceDir(deps.config.data_dir, task),
    log: new TaskLog(deps.store, task),
    meter: meterTask(deps, task, control.clock),
    control,
    activity: new Activity(control.clock),
    leaseLost,
    signal: AbortSignal.any([control.signal, leaseLost]),
    traceparent: span.traceparent,
    resources,
  };
  try {
    checkEarlierTries(run);
    const isKept = await chargeTo({ owner: task.teamId }, () => runPipeline(run));
    deps.logger.info('run answered');
    return isKept;
  } catch (error) {
    if (error instanceof LeaseLostError) throw error;
    const level =
      error instanceof CodeForgeError ? 'warn' : error instanceof Interruption ? 'info' : 'error';
    deps.logger[level]('run did not finish', { error });
    span.markFailed();
    await storeError(run, error);
    // Files that were paid for but could not be stored stay on disk until they expire.
    return run.kind.keepsWorkspace && control.answer !== undefined;
  } finally {
    deps.metrics.runSeconds.observe(run.meter.elapsedSeconds);
  }
}

/** Runs a task that this worker has claimed. */
export async function processTask(worker: WorkerDeps, task: TaskRow): Promise<void> {
  const { metrics, tracer } = worker;
  const { id, type, iteration, attempt, traceparent } = task;
  const logger = worker.logger.child({ task_id: id, attempt, trace_id: traceIdOf(traceparent) });
  let keepsWorkspace = false;

  logger.info('run started', { type, cli: task.config.cli });
  metrics.slotsActive.inc();
  try {
    keepsWorkspace = await tracer.span('run task', traceparent, (span) => {
      span.annotate({ 'task.id': id, 'task.type': type, 'task.iteration': iteration });
      return holdLease({ ...worker, logger }, 'agents', task, (deps, lost) =>
        runLeased(deps, task, span, lost),
      );
    });
  } catch (error) {
    if (!(error instanceof LeaseLostError)) throw error;
    logger.warn('run abandoned, as its lease was lost');
  } finally {
    metrics.slotsActive.dec();
    if (!keepsWorkspace) await discardWorkspace(workspaceDir(worker.config.data_dir, task));
  }
}
