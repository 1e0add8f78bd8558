import type { TaskErrorCode } from '@codeforge/contract';
import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import { getTaskProgress, isDatabaseOutage, stopTopic, type TaskRow } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { WorkClock } from './work-clock.ts';

/**
 * The run also polls for a cancellation, because a signal can be lost, and none arrives while Redis
 * is down.
 */
const POLL_FOR_CANCEL_MS = 3000;
export const STORE_RESULT_SECONDS = 120;

/** These failures are the operator's to fix, after which the tasks that they failed are retried. */
const ACCOUNT_FAILURES = new Set<TaskErrorCode | undefined>([
  'model_key_refused',
  'model_out_of_credit',
  'model_unavailable',
]);

export class Interruption extends Error {
  readonly kind: 'canceled' | 'timed_out' | 'worker_stopping';

  constructor(kind: Interruption['kind']) {
    super(`the run was interrupted: ${kind}`);
    this.kind = kind;
  }
}

/**
 * Describes an error after which a task can complete with the work done so far. Any other error is
 * thrown again, such as one for which the task should wait or be retried.
 */
export function explainStop(error: unknown): string {
  if (
    error instanceof CodeForgeError &&
    error.code !== 'provider_unavailable' &&
    !ACCOUNT_FAILURES.has(error.taskCode)
  )
    return error.message;
  if (error instanceof Interruption && error.kind === 'timed_out')
    return "the task's time ran out; raise config.timeout_seconds";
  throw error;
}

export interface RunControl extends Disposable {
  signal: AbortSignal;
  clock: WorkClock;
  /** The agent's final answer, once it has been given. */
  readonly answer: string | undefined;
  /** Starts the task's time, after the fetch. Earlier tries have used `workedSeconds` of it. */
  startClock(workedSeconds: number): void;
  /** Records the final answer. From then on, neither the time limit nor a shutdown throws it away. */
  protectAnswer(answer: string): void;
  setTimeLimit(seconds: number): void;
}

/** Aborts a run when it is canceled, at its time limit, or when the worker stops. */
export function controlRun(
  deps: Pick<WorkerDeps, 'store' | 'config' | 'closing' | 'logger'>,
  task: TaskRow,
): RunControl {
  const { store, closing, logger } = deps;
  const run = new AbortController();
  const interrupt = (kind: Interruption['kind']): void => run.abort(new Interruption(kind));
  const onClosing = (): void => interrupt('worker_stopping');
  const clock = new WorkClock();
  let outagePause: Disposable | undefined;
  /** A run soon has to wait for a database that is out, so that time is not counted. */
  function noteDatabase(isOut: boolean): void {
    if (!isOut) outagePause?.[Symbol.dispose]();
    outagePause = isOut ? (outagePause ?? clock.pause()) : undefined;
  }
  const pollForCancel = (): void => {
    getTaskProgress(store.db, task).then(
      ({ stopReason }) => {
        noteDatabase(store.writes.refusal !== undefined);
        if (stopReason !== null) interrupt('canceled');
      },
      (error: unknown) => {
        noteDatabase(isDatabaseOutage(error));
        logger.debug('could not look for a cancellation', { error });
      },
    );
  };
  const { max_wait_seconds: maxWaitSeconds } = deps.config.tasks;
  function giveUpFetch(): void {
    const message = `the fetch did not finish within ${maxWaitSeconds}s; see ${nameSetting('tasks.max_wait_seconds')}`;
    run.abort(new CodeForgeError('run_failed', message, { taskCode: 'forge_unavailable' }));
  }

  let answer: string | undefined;
  let deadline: Disposable = setTimeout(giveUpFetch, Math.min(maxWaitSeconds * 1000, 2 ** 31 - 1));
  const polling = setInterval(pollForCancel, POLL_FOR_CANCEL_MS);
  const unsubscribe = store.signals.subscribe(stopTopic(task.id), pollForCancel);
  closing.addEventListener('abort', onClosing);
  if (closing.aborted) onClosing();
  pollForCancel();

  function setTimeLimit(seconds: number): void {
    deadline[Symbol.dispose]();
    deadline = clock.setAlarm(
      () => seconds,
      () => interrupt('timed_out'),
    );
  }

  return {
    signal: run.signal,
    clock,
    get answer() {
      return answer;
    },
    startClock(workedSeconds) {
      clock.start(workedSeconds);
      setTimeLimit(task.config.timeout_seconds);
    },
    protectAnswer(text) {
      answer = text;
      closing.removeEventListener('abort', onClosing);
      setTimeLimit(clock.seconds + STORE_RESULT_SECONDS);
    },
    setTimeLimit,
    [Symbol.dispose]() {
      closing.removeEventListener('abort', onClosing);
      deadline[Symbol.dispose]();
      clearInterval(polling);
      unsubscribe();
    },
  };
}
