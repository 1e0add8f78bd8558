import { CodeForgeError, WakeSignal } from '@codeforge/runtime';
import { findOutboxOutcome, listLiveWorkers, type Database, type Store } from '@codeforge/store';
import type { z } from 'zod';

const PATIENCE_MS = 120_000;
const LOOK_AGAIN_MS = 1000;

/** A gateway runs no git, so a call that must answer with the result has to have a worker to ask. */
export async function requireWorker(db: Database): Promise<void> {
  if ((await listLiveWorkers(db)).length > 0) return;
  throw new CodeForgeError('unavailable', 'no worker is running; start one, and try again');
}

/** Waits for a worker to do an outbox job, and gives its answer or throws its error. */
export async function awaitOutboxJob<Answer>(
  store: Store,
  id: string,
  schema: z.ZodType<Answer>,
): Promise<Answer> {
  const bell = new WakeSignal();
  const unsubscribe = store.signals.subscribe(id, bell.ring);
  try {
    for (const endsAt = performance.now() + PATIENCE_MS; performance.now() < endsAt;) {
      const outcome = await findOutboxOutcome(store.db, id);
      if (outcome?.status === 'done') return schema.parse(outcome.answer);
      if (outcome) throw new CodeForgeError(outcome.code, outcome.message);
      await bell.wait(LOOK_AGAIN_MS);
    }
  } finally {
    unsubscribe();
  }
  throw new CodeForgeError(
    'unavailable',
    'this is taking long, and goes on; read the task to learn how it ends',
  );
}
