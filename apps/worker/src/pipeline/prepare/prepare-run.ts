import type { TaskEvent } from '@codeforge/contract';
import { allEnded } from '@codeforge/runtime';
import {
  checkOut,
  getExtraCheckout,
  readDiff,
  type Revision,
  type Workspace,
} from '@codeforge/workspace';
import { NO_AGENT, createAgentSession } from '../../agent/agent-session.ts';
import { loadGuidance, reportLeftOut } from '../../guidance/load-guidance.ts';
import { hasDiff, type RunSource } from '../../run/run-source.ts';
import type { Run, RunContext } from '../../run/run.ts';
import { applySettings } from './apply-settings.ts';
import { beginPostedReview } from './begin-posted-review.ts';
import { openWorkspace } from './open-workspace.ts';
import type { EarlyPreparation } from './prepare-early.ts';

function checkedOutEvent({ checkout }: Workspace, { headCommit: commit }: Revision): TaskEvent {
  return { type: 'git', event: 'clone_completed', data: { work_dir: checkout.source, commit } };
}

/** The prepare stage: applies the task's settings, checks out its files, and sets up its agent. */
export async function prepareRun(
  claimed: Run,
  source: RunSource,
  early: EarlyPreparation | undefined,
): Promise<RunContext> {
  const { kind, log } = claimed;
  const { snapshot } = source;
  const run = await applySettings(claimed, source);
  const checkingOut = early ? checkOut(early.workspace, snapshot) : openWorkspace(run, source);
  // The guidance and the diff need no checked-out file, but a bundle's commits must be unpacked first.
  const readable = early && !snapshot.bundle ? Promise.resolve(early.workspace) : checkingOut;
  const [{ task, jobs }, opened, guidance, diff] = await allEnded([
    kind.leaves === 'posted_review'
      ? beginPostedReview(run, snapshot.headCommit)
      : { task: run.task, jobs: [] },
    checkingOut,
    readable.then((workspace) => loadGuidance(run, source, workspace)),
    kind.readsDiff && hasDiff(source)
      ? readable.then(({ git }) => readDiff(git, snapshot.baseCommit, snapshot.headCommit))
      : '',
  ]);
  log.advance('run', [
    checkedOutEvent(opened, snapshot),
    ...source.extras.map((extra) =>
      checkedOutEvent(getExtraCheckout(opened, extra.snapshot.name), extra.snapshot),
    ),
  ]);
  // The jobs would have slowed the checkout. If that was long or failed, the reconciler enqueues them.
  void run.deps.store.announce(jobs);
  await reportLeftOut(run, guidance.leftOut);

  const prepared = { ...run, task, source, diff, workspace: guidance.workspace };
  const agent = kind.agent
    ? createAgentSession({ ...prepared, standby: early?.standby }, kind.agent, guidance.sections)
    : NO_AGENT;
  return { ...prepared, agent };
}
