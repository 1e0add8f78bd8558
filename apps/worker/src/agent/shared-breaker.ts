import { baseUrlOf, type Breaker } from '@codeforge/agents';
import { CodeForgeError, pause, sha256 } from '@codeforge/runtime';
import {
  claimProbe,
  closeBreaker,
  findBreaker,
  recordRefusal,
  type BreakerRef,
} from '@codeforge/store';
import { retryThroughOutage } from '../core/retries.ts';
import type { Run } from '../run/run.ts';
import type { Agent } from './choose-agent.ts';

const MIN_BACKOFF_SECONDS = 1;
const POLL_MS = 500;

/** The model's trouble has outlasted the run's patience, so the task waits in the queue. */
export class ModelUnavailableError extends CodeForgeError {
  readonly breakerId: string;

  constructor({ id }: BreakerRef, message: string, retryAfterSeconds?: number) {
    super('provider_unavailable', message, { taskCode: 'model_unavailable', retryAfterSeconds });
    this.breakerId = id;
  }
}

function breakerOf({ cli, modelKey }: Agent): BreakerRef {
  const url = baseUrlOf(cli);
  return { id: sha256(`${url} ${modelKey}`), endpoint: new URL(url).origin };
}

/** Throws if the agent's breaker holds the queue, unless this run gets to be its probe. */
export async function passBreaker({ deps, task }: Run, agent: Agent): Promise<void> {
  const ref = breakerOf(agent);
  const breaker = await findBreaker(deps.store.db, ref.id);
  if (breaker?.isHolding && !(await claimProbe(deps.store.db, ref.id, task.id)))
    throw new ModelUnavailableError(ref, breaker.message);
}

/** Lets a run's proxy wait at the breaker that all workers share. The run's clock stops meanwhile. */
export function createSharedBreaker({ deps, task, log, control }: Run, agent: Agent): Breaker {
  const { store, config, logger } = deps;
  const ref = breakerOf(agent);
  let troubleSinceMs: number | undefined;

  /** Returns undefined if the request may be sent now, and otherwise the least time until then. */
  async function findWaitSeconds(): Promise<number | undefined> {
    const breaker = await findBreaker(store.db, ref.id);
    const mayPass = !breaker || (await claimProbe(store.db, ref.id, task.id));
    return mayPass ? undefined : breaker.secondsLeft;
  }

  return {
    async waitAfter(trouble, signal) {
      using _paused = control.clock.pause();
      const { message, retryAfterSeconds = 0, silentSeconds = 0 } = trouble;
      control.clock.refund(silentSeconds);
      const isFirst = troubleSinceMs === undefined;
      const sinceMs = (troubleSinceMs ??= performance.now() - silentSeconds * 1000);
      const waitedSeconds = (): number => (performance.now() - sinceMs) / 1000;
      async function wait(seconds: number, ms: number): Promise<void> {
        if (waitedSeconds() + seconds > config.tasks.model_retry_seconds)
          throw new ModelUnavailableError(ref, message, trouble.retryAfterSeconds);
        await pause(ms, signal);
        signal.throwIfAborted();
      }

      if (isFirst) await log.note(agent.cli.adapter.name, `waiting for the model: ${message}`);
      await retryThroughOutage(() => recordRefusal(store.db, ref, task.id, trouble));
      // The request backs off by itself too, because another run's answer may close the breaker.
      const backoff = Math.max(MIN_BACKOFF_SECONDS, retryAfterSeconds, waitedSeconds() / 2);
      await wait(backoff, backoff * 1000);
      for (;;) {
        const seconds = await retryThroughOutage(findWaitSeconds);
        if (seconds === undefined) return;
        await wait(seconds, POLL_MS);
      }
    },
    onAnswered() {
      troubleSinceMs = undefined;
      closeBreaker(store, ref.id).catch((error: unknown) =>
        logger.warn('could not close a breaker', { error }),
      );
    },
  };
}
