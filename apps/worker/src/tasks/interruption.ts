import { CodeForgeError } from '@codeforge/runtime';
import { getTaskProgress, stopTopic, type TaskRow } from '@codeforge/store';
import type { WorkerDeps } from '../worker-deps.ts';

/** Signals can be lost, and while Redis is away there are none. */
const LOOK_FOR_CANCEL_MS = 3000;
const STORE_RESULT_MS = 120_000;

export class Interruption extends Error {
  readonly kind: 'canceled' | 'timed_out' | 'worker_stopping';

  constructor(kind: Interruption['kind']) {
    super(`the run was interrupted: ${kind}`);
    this.kind = kind;
  }
}

/** Words for a stop that the work done so far should outlive. Any other is thrown again. */
export function explainStop(error: unknown): string {
  if (error instanceof CodeForgeError) return error.message;
  if (error instanceof Interruption && error.kind === 'timed_out')
    return "the task's time ran out; raise config.timeout_seconds";
  throw error;
}

export interface RunWatch extends Disposable {
  signal: AbortSignal;
  /** Call it once the agent has answered: a deadline or a shutdown must not throw that away. */
  spareAnswer(): void;
  /** The time counts from the start of the run. */
  setDeadline(timeoutSeconds: number): void;
}

/** Aborts a run when it is canceled, at its deadline, or when the worker stops. */
export function watchRun(
  { store, closing, logger }: Pick<WorkerDeps, 'store' | 'closing' | 'logger'>,
  task: TaskRow,
): RunWatch {
  const run = new AbortController();
  const interrupt = (kind: Interruption['kind']): void => run.abort(new Interruption(kind));
  const onClosing = (): void => interrupt('worker_stopping');
  const lookForCancel = (): void => {
    getTaskProgress(store.db, task).then(
      ({ stopReason }) => stopReason !== null && interrupt('canceled'),
      (error: unknown) => logger.debug('could not look for a cancellation', { error }),
    );
  };

  const startedMs = performance.now();
  let deadline = setTimeout(interrupt, task.config.timeout_seconds * 1000, 'timed_out');
  const looking = setInterval(lookForCancel, LOOK_FOR_CANCEL_MS);
  const unsubscribe = store.signals.subscribe(stopTopic(task.id), lookForCancel);
  closing.addEventListener('abort', onClosing);
  if (closing.aborted) onClosing();
  lookForCancel();

  return {
    signal: run.signal,
    setDeadline(timeoutSeconds) {
      clearTimeout(deadline);
      const leftMs = startedMs + timeoutSeconds * 1000 - performance.now();
      deadline = setTimeout(interrupt, Math.max(0, leftMs), 'timed_out');
    },
    spareAnswer() {
      closing.removeEventListener('abort', onClosing);
      clearTimeout(deadline);
      deadline = setTimeout(interrupt, STORE_RESULT_MS, 'timed_out');
    },
    [Symbol.dispose]() {
      closing.removeEventListener('abort', onClosing);
      clearTimeout(deadline);
      clearInterval(looking);
      unsubscribe();
    },
  };
}
