import { join } from 'node:path';
import { Meter } from '@codeforge/agents';
import { CodeForgeError } from '@codeforge/runtime';
import { LeaseLostError, claimTask, type TaskRow } from '@codeforge/store';
import { removeFolder } from '@codeforge/workspace';
import { holdLease } from '../hold-lease.ts';
import { persist } from '../retries.ts';
import type { WorkerParts } from '../worker-parts.ts';
import { Interruption, watchRun } from './interruption.ts';
import { runTask } from './run-task.ts';
import type { Run } from './run.ts';
import { settleTask, type RunEnd } from './settle-task.ts';
import { TaskLog } from './task-log.ts';

export function workspacesDir(dataDir: string): string {
  return join(dataDir, 'workspaces');
}

async function tryRun(parts: WorkerParts, run: Run): Promise<RunEnd> {
  const { max_attempts } = parts.config.workers;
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
    return { status: 'answered', outcome: await runTask(parts, run) };
  } catch (error) {
    if (error instanceof LeaseLostError) throw error;
    const isForeseen = error instanceof CodeForgeError || error instanceof Interruption;
    parts.logger[isForeseen ? 'info' : 'error']('run ended without an answer', { error });
    return { status: 'broken', error };
  }
}

async function runAndSettle(
  parts: WorkerParts,
  task: TaskRow,
  dir: string,
  lost: AbortSignal,
): Promise<RunEnd> {
  using watch = watchRun(parts, task);
  const log = new TaskLog(parts.store, task);
  const meter = new Meter();
  const signal = AbortSignal.any([watch.signal, lost]);
  const end = await tryRun(parts, {
    task,
    dir,
    log,
    meter,
    signal,
    onAnswer: () => watch.spareAnswer(),
  });
  await log
    .flush()
    .catch((error: unknown) => parts.logger.warn('events were not logged', { error }));
  await persist(parts.store, (tx) =>
    settleTask(tx, task, end, meter.model ? meter.usage : undefined),
  );
  return end;
}

/** The job of the agents' queue. */
export async function processTask(worker: WorkerParts, id: string): Promise<void> {
  const task = worker.closing.aborted
    ? undefined
    : await claimTask(worker.store.db, id, worker.claimant);
  if (!task) return;
  const logger = worker.logger.child({ task_id: id, attempt: task.attempt });
  const parts = { ...worker, logger };
  // With the attempt in its name, a worker that was thought dead has a folder of its own.
  const dir = join(workspacesDir(worker.config.data_dir), `${id}.${task.attempt}`);
  let isWorthKeeping = false;

  logger.info('run started', { type: task.type, cli: task.config.cli });
  try {
    const end = await holdLease(parts, 'agents', task, (lost) =>
      runAndSettle(parts, task, dir, lost),
    );
    isWorthKeeping = end.status === 'answered' && end.outcome.snapshot !== undefined;
    if (end.status === 'answered') logger.info('run answered');
  } catch (error) {
    if (!(error instanceof LeaseLostError)) throw error;
    logger.warn('run abandoned, as its lease was lost');
  } finally {
    if (!isWorthKeeping) await removeFolder(dir);
  }
}
