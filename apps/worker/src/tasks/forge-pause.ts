import type { TaskRow } from '@codeforge/store';
import { isTransient } from '../retries.ts';

/** GitHub's limits last up to an hour. */
const PATIENCE_SECONDS = 2 * 3600;
const MAX_BACKOFF_SECONDS = 300;

/**
 * How long a task that could not read its repository should wait, if at all. Any task waits out a
 * rate limit. Only a webhook's waits out an outage: a client would sooner hear of a mistyped host.
 */
export function findForgePause(
  { origin, runStartedAt }: Pick<TaskRow, 'origin' | 'runStartedAt'>,
  error: unknown,
  nowMs = Date.now(),
): number | undefined {
  if (!isTransient(error) || (error.retryAfterSeconds === undefined && origin !== 'forge'))
    return undefined;
  const waitedSeconds = (nowMs - (runStartedAt?.getTime() ?? nowMs)) / 1000;
  const backoff = Math.min(Math.max(1, waitedSeconds / 2), MAX_BACKOFF_SECONDS);
  const seconds = Math.max(backoff, error.retryAfterSeconds ?? 0);
  return waitedSeconds + seconds <= PATIENCE_SECONDS ? seconds : undefined;
}
