import type { TaskErrorCode } from '@codeforge/contract';
import {
  CodeForgeError,
  describeError,
  isCertificateError,
  nameSetting,
  type ErrorCode,
} from '@codeforge/runtime';
import { isDatabaseOutage, isOutdated, type HandBack, type TaskFailure } from '@codeforge/store';
import { ModelUnavailableError } from '../../agent/shared-breaker.ts';
import { isTransient } from '../../core/retries.ts';
import { Interruption } from '../../run/interruption.ts';

const MAX_BACKOFF_SECONDS = 300;

const TASK_CODES: Record<ErrorCode, TaskErrorCode> = {
  invalid_input: 'invalid_input',
  bad_config: 'invalid_input',
  unauthorized: 'not_allowed',
  forbidden: 'not_allowed',
  rate_limited: 'not_allowed',
  too_large: 'too_large',
  over_budget: 'over_budget',
  provider_refused: 'forge_refused',
  provider_unavailable: 'forge_unavailable',
  not_found: 'run_failed',
  conflict: 'run_failed',
  unavailable: 'run_failed',
  run_failed: 'run_failed',
};

export type Ending = ({ type: 'fail' } & TaskFailure) | ({ type: 'hand_back' } & HandBack);

export interface EndingFacts {
  /** Describes the worker's own trouble, if it has any. */
  workerTrouble: string | undefined;
  /** A host that is no configured forge and does not answer at all may just be mistyped. */
  isOnKnownForge: boolean;
  timeoutSeconds: number;
  /** How long the task has been waiting since a model last answered it. */
  waitedSeconds: number;
  maxWaitSeconds: number;
}

function toFailure({ code, taskCode, message }: CodeForgeError): Ending {
  return {
    type: 'fail',
    code: isOutdated(message) ? 'superseded' : (taskCode ?? TASK_CODES[code]),
    message,
  };
}

function planWait(error: CodeForgeError, facts: EndingFacts): Ending {
  const { waitedSeconds, maxWaitSeconds } = facts;
  const { message, taskCode, retryAfterSeconds } = error;
  if (taskCode === 'forge_refused' || isCertificateError(error))
    return { type: 'fail', code: 'forge_refused', message };
  const isKnownToBeDown = taskCode !== undefined || retryAfterSeconds !== undefined;
  if (!isKnownToBeDown && !facts.isOnKnownForge) return toFailure(error);
  const leftSeconds = maxWaitSeconds - waitedSeconds;
  if (leftSeconds <= 0) {
    const waited = `the task waited for ${maxWaitSeconds}s (${nameSetting('tasks.max_wait_seconds')}), and can be retried`;
    return { ...toFailure(error), message: `${message}; ${waited}` };
  }
  const backoff = Math.min(Math.max(1, waitedSeconds / 2), MAX_BACKOFF_SECONDS);
  return {
    type: 'hand_back',
    cause: taskCode === 'model_unavailable' ? 'model' : 'forge',
    message,
    delaySeconds: Math.min(Math.max(backoff, retryAfterSeconds ?? 0), leftSeconds),
    ...(error instanceof ModelUnavailableError && {
      breaker: { id: error.breakerId, maxSeconds: leftSeconds },
    }),
  };
}

/**
 * Decides whose failure an error is. The task's own ends it, a dependency's makes it wait, and a
 * worker's hands it to another worker.
 */
export function planEnding(error: unknown, facts: EndingFacts): Ending {
  const { workerTrouble, timeoutSeconds } = facts;
  if (error instanceof Interruption)
    return error.kind === 'worker_stopping'
      ? { type: 'hand_back', cause: 'drain', message: 'its worker was stopped' }
      : { type: 'fail', code: 'timed_out', message: `task timed out after ${timeoutSeconds}s` };
  if (workerTrouble) return { type: 'hand_back', cause: 'worker', message: workerTrouble };
  if (isTransient(error)) return planWait(error, facts);
  if (error instanceof CodeForgeError) return toFailure(error);
  if (isDatabaseOutage(error))
    return { type: 'hand_back', cause: 'database', message: 'the database was out of reach' };
  return {
    type: 'fail',
    code: 'internal_error',
    message: `internal error: ${describeError(error)}`,
  };
}
