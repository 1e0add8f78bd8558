import { CodeForgeError } from '@codeforge/runtime';
import { getTaskProgress, stopTopic, type TaskRow } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';

/**
 * The run also polls for a cancellation, because a signal can be lost, and none arrives while Redis
 * is down.
 */
const POLL_FOR_CANCEL_MS = 3000;
const STORE_RESULT_MS = 120_000;

export class Interruption extends Error {
  readonly kind: 'canceled' | 'timed_out' | 'worker_stopping';

  constructor(kind: Interruption['kind']) {
    super(`the run was interrupted: ${kind}`);
    this.kind = kind;
  }
}

/** Describes an error after which the work done so far is kept. Any other error is thrown again. */
export function explainStop(error: unknown): string {
  if (error instanceof CodeForgeError) return error.message;
  if (error instanceof Interruption && error.kind === 'timed_out')
    return "the task's time ran out; raise config.timeout_seconds";
  throw error;
}

export interface RunControl extends Disposable {
  signal: AbortSignal;
  /** The agent's final answer, once it has been given. */
  readonly answer: string | undefined;
  /** Records the final answer. From then on, neither the deadline nor a shutdown throws it away. */
  protectAnswer(answer: string): void;
  /** Moves the deadline. The time counts from the start of the run. */
  setDeadline(timeoutSeconds: number): void;
}

/** Aborts a run when it is canceled, at its deadline, or when the worker stops. */
export function controlRun(
  { store, closing, logger }: Pick<WorkerDeps, 'store' | 'closing' | 'logger'>,
  task: TaskRow,
): RunControl {
  const run = new AbortController();
  const interrupt = (kind: Interruption['kind']): void => run.abort(new Interruption(kind));
  const onClosing = (): void => interrupt('worker_stopping');
  const pollForCancel = (): void => {
    getTaskProgress(store.db, task).then(
      ({ stopReason }) => stopReason !== null && interrupt('canceled'),
      (error: unknown) => logger.debug('could not look for a cancellation', { error }),
    );
  };

  const startedMs = performance.now();
  let answer: string | undefined;
  let deadline = setTimeout(interrupt, task.config.timeout_seconds * 1000, 'timed_out');
  const polling = setInterval(pollForCancel, POLL_FOR_CANCEL_MS);
  const unsubscribe = store.signals.subscribe(stopTopic(task.id), pollForCancel);
  closing.addEventListener('abort', onClosing);
  if (closing.aborted) onClosing();
  pollForCancel();

  function timeOutIn(ms: number): void {
    clearTimeout(deadline);
    deadline = setTimeout(interrupt, Math.max(0, ms), 'timed_out');
  }

  return {
    signal: run.signal,
    get answer() {
      return answer;
    },
    protectAnswer(text) {
      answer = text;
      closing.removeEventListener('abort', onClosing);
      timeOutIn(STORE_RESULT_MS);
    },
    setDeadline: (seconds) => timeOutIn(startedMs + seconds * 1000 - performance.now()),
    [Symbol.dispose]() {
      closing.removeEventListener('abort', onClosing);
      clearTimeout(deadline);
      clearInterval(polling);
      unsubscribe();
    },
  };
}
