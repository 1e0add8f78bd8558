import { isTransient } from '../../core/retries.ts';

/** GitHub's rate limits last up to an hour. */
const MAX_WAIT_SECONDS = 2 * 3600;
const MAX_BACKOFF_SECONDS = 300;

/**
 * How long a task that could not read its repository should wait, if at all. Every task waits out a
 * rate limit. Only a task from a forge waits out an outage, since a client may have mistyped the host.
 */
export function findForgePause(
  { isFromForge, runStartedAt }: { isFromForge: boolean; runStartedAt: Date | null },
  error: unknown,
  nowMs = Date.now(),
): number | undefined {
  if (!isTransient(error) || (error.retryAfterSeconds === undefined && !isFromForge))
    return undefined;
  const waitedSeconds = (nowMs - (runStartedAt?.getTime() ?? nowMs)) / 1000;
  const backoff = Math.min(Math.max(1, waitedSeconds / 2), MAX_BACKOFF_SECONDS);
  const seconds = Math.max(backoff, error.retryAfterSeconds ?? 0);
  return waitedSeconds + seconds <= MAX_WAIT_SECONDS ? seconds : undefined;
}
