import { CodeForgeError, type Config, type CostAccount } from '@codeforge/runtime';
import type { Store } from '@codeforge/store';
import type { Caller } from './authenticate.ts';

const WINDOW_MS = 60_000;
const DEFAULT_TASKS_PER_MINUTE = 60;

/**
 * One request's standing with its token's rate limit. A request for a task or a run always counts.
 * Any other counts only if it causes costly work and is then refused, and it is stopped only before
 * such work, so a token that is past its limit can still read, cancel and pause.
 */
export class RateLimit implements CostAccount {
  readonly owner: string;
  readonly #hit: (isProbe: boolean) => Promise<void>;
  #state: 'cheap' | 'costly' | 'counted' = 'cheap';

  constructor(store: Store, settings: Config['rate_limit'], caller: Caller) {
    this.owner = caller.teamId;
    const limit =
      settings.sessions_per_minute ?? settings.tasks_per_minute ?? DEFAULT_TASKS_PER_MINUTE;
    this.#hit = async (isProbe) => {
      if (!settings.enabled) return;
      const waitMs = await store.hitRateLimit(caller.tokenId, limit, WINDOW_MS, { isProbe });
      if (waitMs === 0) return;
      const retryAfterSeconds = Math.ceil(waitMs / 1000);
      const message = `the limit is ${limit} tasks a minute, and refused requests count; try again in ${retryAfterSeconds} s`;
      throw new CodeForgeError('rate_limited', message, { retryAfterSeconds });
    };
  }

  /** Counts the request, or throws if the token is past its limit. */
  async count(): Promise<void> {
    if (this.#state === 'counted') return;
    this.#state = 'counted';
    await this.#hit(false);
  }

  /** Lets a request through that was counted when it was first sent. */
  waive(): void {
    this.#state = 'counted';
  }

  async admit(): Promise<void> {
    if (this.#state === 'counted') return;
    await this.#hit(true);
    this.#state = 'costly';
  }

  /** The refusal's own error is the one to report, so this throws none. */
  async countRefusal(): Promise<void> {
    if (this.#state === 'costly') await this.count().catch(() => undefined);
  }
}
