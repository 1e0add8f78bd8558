import { findStopMove } from '@codeforge/contract';
import { ensureNote, inertMarkdown } from '@codeforge/review';
import { CodeForgeError } from '@codeforge/runtime';
import { findSnapshot, getTask, type TaskRef, type TaskRow } from '@codeforge/store';
import { ensurePushed, fetchSnapshotBase } from '@codeforge/workspace';
import { listKnownSecrets } from '../core/known-secrets.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { throwIfTrouble } from '../core/worker-health.ts';
import { BACKGROUND_RETRY_POLICY, type JobHandler } from '../core/job-handler.ts';
import { loadSnapshot } from './load-snapshot.ts';
import { openPull, type PullSession } from './pull-session.ts';
import { describeFailure } from './report-status.ts';

const MAX_ANSWER_CHARACTERS = 50_000;

/** Pushes a fix to the pull request's branch, and returns a sentence about the result. */
async function pushFix(
  deps: WorkerDeps,
  { mirror, pull }: PullSession,
  task: TaskRow,
): Promise<string> {
  const snapshot = await findSnapshot(deps.store.db, task.id);
  if (!snapshot?.bundle) return 'The agent changed no file.';
  if (pull.state !== 'open') return 'Nothing was pushed, as the pull request has been closed.';
  try {
    await fetchSnapshotBase(mirror, snapshot);
    await loadSnapshot(mirror, snapshot, await listKnownSecrets(deps, task));
    await ensurePushed(mirror, snapshot, snapshot.baseBranch, snapshot.baseCommit);
    return `Pushed ${snapshot.headCommit} (${task.changes?.diff_stats}).`;
  } catch (error) {
    if (!(error instanceof CodeForgeError) || error.code === 'provider_unavailable') throw error;
    await throwIfTrouble(deps.health, error);
    return `The fix was not pushed, and is in the diff of task ${task.id}. ${inertMarkdown(error.message, 2000)}`;
  }
}

/** Replies to `/codeforge ask` or `/codeforge fix`, whether the task succeeded or failed. */
export function answerCommandHandler(deps: WorkerDeps, ref: TaskRef): JobHandler {
  return {
    retryPolicy: BACKGROUND_RETRY_POLICY,
    async perform(attempt) {
      const task = await getTask(deps.store.db, ref);
      // The task is being retried, so its files are unfinished. The retry will answer when it ends.
      if (task.iteration === 1 && findStopMove(task.status) === 'fail') return {};
      const session = await openPull(deps, task, task.pullId ?? '', attempt);
      const answer = inertMarkdown(task.result ?? '', MAX_ANSWER_CHARACTERS);
      const reply =
        task.status === 'failed'
          ? `The \`${task.command}\` command did not finish. ${describeFailure(task)}`
          : `${task.command === 'fix' ? await pushFix(deps, session, task) : '**CodeForge answers:**'}\n\n${answer}`;
      await ensureNote(session.forge, session.pull.number, attempt.id, reply);
      return {};
    },
  };
}
