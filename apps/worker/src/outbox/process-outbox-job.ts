import { CodeForgeError, chargeTo, describeError, type Span } from '@codeforge/runtime';
import {
  LeaseLostError,
  claimOutboxJob,
  finishOutboxJob,
  handBackOutboxJob,
  isDatabaseOutage,
  postponeOutboxJob,
  type OutboxOutcome,
  type OutboxRow,
} from '@codeforge/store';
import { holdLease } from '../core/hold-lease.ts';
import { isTransient, persist } from '../core/retries.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { advanceRunHandler } from '../workflows/advance-run.ts';
import { triggerHandler } from '../workflows/fire-trigger.ts';
import { runStepHandler } from '../workflows/run-step.ts';
import { answerCommandHandler } from '../publish/answer-command.ts';
import { createPrHandler } from '../publish/create-pr.ts';
import type { JobHandler, RetryPolicy, SaveResult } from '../core/job-handler.ts';
import { postReviewHandler } from '../publish/post-review.ts';
import { reportStatusHandler } from '../publish/report-status.ts';
import { commentCommandHandler } from './comment-command.ts';
import { callbackHandler } from '../publish/send-callback.ts';
import { postStoredReviewHandler } from '../publish/post-stored-review.ts';

import { withdrawApprovalHandler } from '../publish/withdraw-approval.ts';

/** Limits the extra tries of a job whose worker keeps dying, or whose result cannot be stored. */
const MAX_UNFINISHED_TRIES = 5;
const MAX_BACKOFF_SECONDS = 300;
const MAX_RETRY_AFTER_SECONDS = 3600;
/** A worker that is out may be the only one, and then it gets the job again. */
const HAND_BACK_DELAY_SECONDS = 5;

function handlerFor(deps: WorkerDeps, row: OutboxRow, { traceparent }: Span): JobHandler {
  const { id, taskId, teamId, job } = row;
  if (job.kind === 'command') return commentCommandHandler(deps, row, job);
  if (job.kind === 'withdraw_approval') return withdrawApprovalHandler(deps, row, job.keyName);
  if (job.kind === 'trigger') return triggerHandler(deps, row, job);
  const ref = { id: taskId ?? '', teamId };
  switch (job.kind) {
    case 'advance_run':
      return advanceRunHandler(deps.store, { id: job.runId, teamId });
    case 'run_step':
      return runStepHandler(deps, { id: job.runId, teamId }, { ...job, id });
    case 'report_status':
      return reportStatusHandler(deps, ref);
    case 'answer_command':
      return answerCommandHandler(deps, ref);
    case 'post_review':
      return postReviewHandler(deps, ref, job.taskAttempt);
    case 'share_review':
      return postStoredReviewHandler(deps, ref, job.prNumber);
    case 'create_pr':
      return createPrHandler(deps, ref, job);
    case 'callback':
      return callbackHandler(deps, ref, { id, payload: job.payload, traceparent });
  }
}

/** Returns the delay before the next try, or undefined if the job must not be retried. */
function findRetryDelaySeconds(
  { maxTries, maxDelaySeconds }: RetryPolicy,
  tries: number,
  error: unknown,
): number | undefined {
  if (tries >= maxTries || !(isTransient(error) || isDatabaseOutage(error))) return undefined;
  const retryAfter = isTransient(error) ? (error.retryAfterSeconds ?? 0) : 0;
  const backoff = Math.min(2 ** (tries - 1), MAX_BACKOFF_SECONDS);
  const seconds = Math.max(backoff, Math.min(retryAfter, MAX_RETRY_AFTER_SECONDS));
  return seconds <= maxDelaySeconds ? seconds : undefined;
}

function finishJob(row: OutboxRow, outcome: OutboxOutcome, save?: SaveResult): SaveResult {
  return async (tx) => {
    await finishOutboxJob(tx, row, outcome);
    await save?.(tx);
  };
}

async function attemptJob(
  deps: WorkerDeps,
  row: OutboxRow,
  span: Span,
  leaseLost: AbortSignal,
): Promise<SaveResult> {
  const { closing, logger, health } = deps;
  // A job that is taken by a worker that is already out cannot be the cause of its trouble.
  const suspectId = health.trouble ? undefined : row.id;
  const handler = handlerFor(deps, row, span);
  try {
    if (row.tries > handler.retryPolicy.maxTries + MAX_UNFINISHED_TRIES)
      throw new CodeForgeError(
        'run_failed',
        "no worker could finish it; look in the workers' logs",
      );
    const { answer, save } = await chargeTo({ owner: row.teamId }, () =>
      handler.perform({ id: row.id, signal: AbortSignal.any([leaseLost, closing]) }),
    );
    return finishJob(row, { status: 'done', answer }, save);
  } catch (error) {
    leaseLost.throwIfAborted();
    if (error instanceof LeaseLostError) throw error;
    if (closing.aborted) return (tx) => postponeOutboxJob(tx, row, 0);
    span.markFailed();
    const reason = await health.findTrouble(error, suspectId);
    if (reason) {
      logger.warn('outbox job handed back', { task_id: row.taskId, kind: row.job.kind, reason });
      return (tx) => handBackOutboxJob(tx, row, HAND_BACK_DELAY_SECONDS);
    }
    const delaySeconds = findRetryDelaySeconds(handler.retryPolicy, row.tries, error);
    // Operators search their logs for this text, so it keeps an outbox job's released name.
    logger.warn('errand failed', {
      task_id: row.taskId,
      kind: row.job.kind,
      next_try_seconds: delaySeconds,
      error,
    });
    if (delaySeconds !== undefined) return (tx) => postponeOutboxJob(tx, row, delaySeconds);
    const code = error instanceof CodeForgeError ? error.code : 'run_failed';
    const message = describeError(error);
    return finishJob(row, { status: 'failed', code, message }, handler.giveUp?.(message));
  }
}

/** Claims one outbox job, runs it under a lease, and stores the result. */
export async function processOutboxJob(deps: WorkerDeps, id: string): Promise<void> {
  const { store, leaseOwner, tracer, logger } = deps;
  const row = await claimOutboxJob(store.db, id, leaseOwner);
  if (!row) return;
  try {
    await tracer.span(row.job.kind, row.traceparent, (span) =>
      holdLease(deps, 'outbox', row, async (fenced, leaseLost) =>
        persist(store, await attemptJob(fenced, row, span, leaseLost)),
      ),
    );
  } catch (error) {
    if (!(error instanceof LeaseLostError)) throw error;
    logger.warn('errand abandoned, as its lease was lost', {
      task_id: row.taskId,
      kind: row.job.kind,
    });
  }
}
