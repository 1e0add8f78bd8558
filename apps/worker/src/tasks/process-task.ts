import { CodeForgeError, traceIdOf, type Span } from '@codeforge/runtime';
import { LeaseLostError, type TaskRow } from '@codeforge/store';
import { discardWorkspace, workspaceDir } from '@codeforge/workspace';
import { holdLease } from '../hold-lease.ts';
import { persist } from '../retries.ts';
import type { WorkerDeps } from '../worker-deps.ts';
import { Interruption, watchRun } from './interruption.ts';
import { meterTask, totalsWith } from './meter-task.ts';
import { runTask } from './run-task.ts';
import type { Run } from './run.ts';
import { settleTask, type RunEnd } from './settle-task.ts';
import { TaskLog } from './task-log.ts';

async function tryRun(
  deps: WorkerDeps,
  run: Omit<Run, 'onAnswer'>,
  spareAnswer: () => void,
): Promise<RunEnd> {
  const { max_attempts } = deps.config.workers;
  let answer: string | undefined;
  function onAnswer(text: string): void {
    answer = text;
    spareAnswer();
  }
  try {
    if (run.task.tries > max_attempts) {
      const message = `${max_attempts} workers died while running this task; look in their logs, and check their memory`;
      throw new CodeForgeError('run_failed', message);
    }
    if (run.task.tries > 1) {
      await run.log.add({
        type: 'system',
        event: 'task_requeued',
        data: { reason: 'its worker went silent' },
      });
    }
    return { status: 'answered', outcome: await runTask(deps, { ...run, onAnswer }) };
  } catch (error) {
    if (error instanceof LeaseLostError) throw error;
    const level =
      error instanceof CodeForgeError ? 'warn' : error instanceof Interruption ? 'info' : 'error';
    deps.logger[level]('run did not finish', { error });
    return { status: 'broken', error, answer };
  }
}

async function runAndSettle(
  deps: WorkerDeps,
  task: TaskRow,
  span: Span,
  lost: AbortSignal,
): Promise<RunEnd> {
  using watch = watchRun(deps, task);
  const run: Omit<Run, 'onAnswer'> = {
    task,
    dir: workspaceDir(deps.config.data_dir, task),
    log: new TaskLog(deps.store, task),
    meter: meterTask(deps, task),
    signal: AbortSignal.any([watch.signal, lost]),
    traceparent: span.traceparent,
    setLimits(limited) {
      watch.setDeadline(limited.config.timeout_seconds);
      run.meter = meterTask(deps, limited);
      return run.meter;
    },
  };
  const end = await tryRun(deps, run, watch.spareAnswer);
  if (end.status === 'broken') span.markFailed();
  deps.metrics.runSeconds.observe(run.meter.elapsedSeconds);
  const review =
    end.status === 'answered'
      ? (end.outcome.review ?? end.outcome.reviewed?.round.review)
      : undefined;
  if (review?.parse_failed) deps.metrics.parseFailures.inc();
  await run.log
    .flush()
    .catch((error: unknown) => deps.logger.warn('events were not logged', { error }));
  const publisher = { vault: deps.store.vault, forges: deps.config.forges };
  await persist(deps.store, (tx) =>
    settleTask(tx, publisher, task, end, run.meter.model ? totalsWith(task, run.meter) : {}),
  );
  return end;
}

/** Runs a task that this worker has claimed. */
export async function processTask(worker: WorkerDeps, task: TaskRow): Promise<void> {
  const { metrics, tracer } = worker;
  const { id } = task;
  const logger = worker.logger.child({
    task_id: id,
    attempt: task.attempt,
    trace_id: traceIdOf(task.traceparent),
  });
  const deps = { ...worker, logger };
  let isWorthKeeping = false;

  logger.info('run started', { type: task.type, cli: task.config.cli });
  metrics.slotsActive.inc();
  try {
    const end = await tracer.span('run task', task.traceparent, (span) => {
      span.annotate({ 'task.id': id, 'task.type': task.type, 'task.iteration': task.iteration });
      return holdLease(deps, 'agents', task, (fenced, lost) =>
        runAndSettle(fenced, task, span, lost),
      );
    });
    // Files that were paid for but could not be stored stay too, until they expire.
    isWorthKeeping =
      task.type === 'code' && (end.status === 'answered' || end.answer !== undefined);
    if (end.status === 'answered') logger.info('run answered');
  } catch (error) {
    if (!(error instanceof LeaseLostError)) throw error;
    logger.warn('run abandoned, as its lease was lost');
  } finally {
    metrics.slotsActive.dec();
    if (!isWorthKeeping) await discardWorkspace(workspaceDir(worker.config.data_dir, task));
  }
}
