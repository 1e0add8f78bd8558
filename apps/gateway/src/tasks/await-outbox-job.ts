import { CodeForgeError, WakeSignal } from '@codeforge/runtime';
import { findOutboxOutcome, listLiveWorkers, type Database, type Store } from '@codeforge/store';
import type { z } from 'zod';

const TIMEOUT_MS = 120_000;
const POLL_INTERVAL_MS = 1000;

/** A gateway runs no git, so a request that must return git's result needs a live worker. */
export async function requireWorker(db: Database): Promise<void> {
  if ((await listLiveWorkers(db)).length > 0) return;
  throw new CodeForgeError('unavailable', 'no worker is running; start one, and try again');
}

/** Waits for a worker to run an outbox job, and returns the job's result or throws its error. */
export async function awaitOutboxJob<Result>(
  store: Store,
  id: string,
  schema: z.ZodType<Result>,
): Promise<Result> {
  const wakeSignal = new WakeSignal();
  const unsubscribe = store.signals.subscribe(id, wakeSignal.wake);
  try {
    for (const endsAt = performance.now() + TIMEOUT_MS; performance.now() < endsAt;) {
      const outcome = await findOutboxOutcome(store.db, id);
      if (outcome?.status === 'done') return schema.parse(outcome.answer);
      if (outcome) throw new CodeForgeError(outcome.code, outcome.message);
      await wakeSignal.wait(POLL_INTERVAL_MS);
    }
  } finally {
    unsubscribe();
  }
  throw new CodeForgeError(
    'unavailable',
    'this is taking long, and goes on; read the task to learn how it ends',
  );
}
