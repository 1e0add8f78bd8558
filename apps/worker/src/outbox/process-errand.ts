import { describeError } from '@codeforge/runtime';
import {
  LeaseLostError,
  claimErrand,
  finishErrand,
  isDatabaseOutage,
  postponeErrand,
  type OutboxRow,
} from '@codeforge/store';
import { holdLease } from '../hold-lease.ts';
import { isPassing, persist } from '../retries.ts';
import type { WorkerParts } from '../worker-parts.ts';
import type { ErrandHandler, Settlement } from './errand-handler.ts';
import { postReviewHandler } from './post-review.ts';

const MAX_BACKOFF_SECONDS = 300;
const MAX_RETRY_AFTER_SECONDS = 3600;

function handlerFor(parts: WorkerParts, { taskId, teamId, errand }: OutboxRow): ErrandHandler {
  if (errand.kind !== 'post_review') throw new Error(`no handler for ${errand.kind}`);
  return postReviewHandler(parts, { id: taskId, teamId }, errand.taskAttempt);
}

function pauseSeconds(tries: number, error: unknown): number {
  const asked = isPassing(error) ? (error.retryAfterSeconds ?? 0) : 0;
  const backoff = Math.min(2 ** (tries - 1), MAX_BACKOFF_SECONDS);
  return Math.max(backoff, Math.min(asked, MAX_RETRY_AFTER_SECONDS));
}

async function attemptErrand(
  parts: WorkerParts,
  row: OutboxRow,
  lost: AbortSignal,
): Promise<Settlement> {
  const { closing, logger } = parts;
  const handler = handlerFor(parts, row);
  const finishing =
    (settle: Settlement): Settlement =>
    async (tx) => {
      await finishErrand(tx, row);
      await settle(tx);
    };
  try {
    return finishing(await handler.perform(AbortSignal.any([lost, closing])));
  } catch (error) {
    if (error instanceof LeaseLostError) throw error;
    if (closing.aborted) return (tx) => postponeErrand(tx, row, 0);
    const mayPass = isPassing(error) || isDatabaseOutage(error);
    const willRetry = mayPass && row.tries < handler.maxTries;
    logger.warn('errand failed', {
      task_id: row.taskId,
      kind: row.errand.kind,
      will_retry: willRetry,
      error,
    });
    if (willRetry) return (tx) => postponeErrand(tx, row, pauseSeconds(row.tries, error));
    return finishing(handler.giveUp(describeError(error)));
  }
}

/** The job of the outbox's queue. */
export async function processErrand(parts: WorkerParts, id: string): Promise<void> {
  const row = parts.closing.aborted
    ? undefined
    : await claimErrand(parts.store.db, id, parts.claimant);
  if (!row) return;
  await holdLease(parts, 'outbox', row, async (lost) => {
    await persist(parts.store, await attemptErrand(parts, row, lost));
  });
}
