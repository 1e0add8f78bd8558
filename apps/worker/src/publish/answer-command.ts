import { findStopMove } from '@codeforge/contract';
import { ensureNote, inertMarkdown } from '@codeforge/review';
import { getTask, type TaskRef } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { BACKGROUND_RETRY_POLICY, type JobHandler } from '../core/job-handler.ts';
import { openPull } from './pull-session.ts';
import { pushFix } from './push-fix.ts';
import { describeFailure } from './report-status.ts';

const MAX_ANSWER_CHARACTERS = 50_000;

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
