import { CodeForgeError, describeError, sha256 } from '@codeforge/runtime';
import { LeaseLostError, endPoll, type LeasedBacklog } from '@codeforge/store';
import { parseWorkflowFileBounded } from '@codeforge/workflows';
import { holdLease } from '../core/hold-lease.ts';
import { openForgeRepo } from '../repositories/repo-access.ts';
import { isTransient } from '../core/retries.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { openTracker } from './open-tracker.ts';
import { refreshFile } from './refresh-file.ts';
import { fillSlots, reconcileClaims } from './work-issues.ts';

/** This interval applies until a valid WORKFLOW.md sets one. */
const DEFAULT_INTERVAL_MS = 30_000;
const MAX_RETRY_AFTER_MS = 3_600_000;
/** This limit allows for the first fetch of a large repository. */
const MAX_POLL_MS = 900_000;

interface PollResult {
  intervalMs: number;
  error?: unknown;
}

async function poll(
  deps: WorkerDeps,
  backlog: LeasedBacklog,
  signal: AbortSignal,
): Promise<PollResult> {
  const result: PollResult = { intervalMs: DEFAULT_INTERVAL_MS };
  try {
    const { mirror, forge } = await openForgeRepo(
      deps,
      { ...backlog, sealedSecrets: null },
      signal,
    );
    // If the repository is unreachable, the last valid file still decides what to stop and hand
    // off.
    const text = await refreshFile(deps.store.db, backlog, mirror).catch((error: unknown) => {
      if (!(error instanceof CodeForgeError)) throw error;
      result.error = error;
      return backlog.file;
    });
    if (text === null) return result;

    const file = await parseWorkflowFileBounded(text);
    result.intervalMs = file.settings.polling.interval_ms;
    const rules = { ...file.settings, fileHash: sha256(text), now: backlog.now };
    const tracker = await openTracker(deps, backlog, file.settings.tracker, signal);
    const context = { deps, backlog, file, rules, tracker, forge, signal };
    const issues = await reconcileClaims(context);
    // After a failed fetch, a new task would also fail to clone, and would cost its issue an
    // attempt.
    if (!result.error) await fillSlots(context, issues);
    return result;
  } catch (error) {
    return { ...result, error };
  }
}

/**
 * Polls a backlog that this worker has leased. A failure is stored as the backlog's poll error, and
 * counts against no claim.
 */
export async function pollBacklog(
  worker: WorkerDeps,
  backlog: LeasedBacklog,
  stopping: AbortSignal,
): Promise<void> {
  const { store, logger, health } = worker;
  const { intervalMs, error } = await holdLease(worker, 'backlogs', backlog, (deps, lost) =>
    poll(deps, backlog, AbortSignal.any([lost, stopping, AbortSignal.timeout(MAX_POLL_MS)])),
  );
  if (error instanceof LeaseLostError) return;
  if (error && stopping.aborted) return endPoll(store.db, backlog, 0);
  // Another worker polls instead, and the backlog shows no error for this one's trouble.
  if (error && (await health.findTrouble(error)) && health.trouble?.kind !== 'sandbox')
    return endPoll(store.db, backlog, 0);

  const pollError = error ? describeError(error) : null;
  if (error && pollError !== backlog.pollError)
    logger.warn('could not poll a backlog', {
      backlog: backlog.name,
      team_id: backlog.teamId,
      error,
    });
  const retryAfterMs = isTransient(error) ? (error.retryAfterSeconds ?? 0) * 1000 : 0;
  const pauseMs = Math.max(intervalMs, Math.min(retryAfterMs, MAX_RETRY_AFTER_MS));
  await endPoll(store.db, backlog, pauseMs / 1000, { pollError });
}
