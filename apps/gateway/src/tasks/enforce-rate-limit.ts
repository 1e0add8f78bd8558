import { CodeForgeError, type Config } from '@codeforge/runtime';
import type { Store } from '@codeforge/store';
import type { Caller } from '../http/authenticate.ts';

const WINDOW_MS = 60_000;
const DEFAULT_TASKS_PER_MINUTE = 60;

/** Counts a task or a run against its token's rate limit. */
export async function enforceRateLimit(
  store: Store,
  settings: Config['rate_limit'],
  caller: Caller,
): Promise<void> {
  if (!settings.enabled) return;
  const limit =
    settings.sessions_per_minute ?? settings.tasks_per_minute ?? DEFAULT_TASKS_PER_MINUTE;
  const waitMs = await store.hitRateLimit(caller.tokenId, limit, WINDOW_MS);
  if (waitMs === 0) return;
  const retryAfterSeconds = Math.ceil(waitMs / 1000);
  const message = `the limit is ${limit} tasks a minute; try again in ${retryAfterSeconds} s`;
  throw new CodeForgeError('rate_limited', message, { retryAfterSeconds });
}
