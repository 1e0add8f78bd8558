import type { TaskEvent } from '@codeforge/contract';
import { allEnded } from '@codeforge/runtime';
import { getExtraCheckout, readDiff, type Revision, type Workspace } from '@codeforge/workspace';
import { NO_AGENT, createAgentSession } from '../../agent/agent-session.ts';
import { reportNotCarried } from '../../checkout/report-not-carried.ts';
import { withCheckpoints } from '../../checkpoints/checkpoints.ts';
import { prepareEnvironment } from '../../environment/prepare-environment.ts';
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

async function checkOutFiles(
  run: Run,
  source: RunSource,
  early: EarlyPreparation | undefined,
): Promise<Workspace> {
  const workspace = await (early?.checkOut(source) ?? openWorkspace(run, source));
  run.log.advance('run', [
    checkedOutEvent(workspace, source.snapshot),
    ...source.extras.map(({ snapshot }) =>
      checkedOutEvent(getExtraCheckout(workspace, snapshot.name), snapshot),
    ),
  ]);
  await reportNotCarried(run, workspace);
  return workspace;
}

async function readSourceDiff(
  { kind }: Run,
  source: RunSource,
  { git }: Workspace,
): Promise<string> {
  const { baseCommit, headCommit } = source.snapshot;
  return kind.readsDiff && hasDiff(source.snapshot) ? readDiff(git, baseCommit, headCommit) : '';
}

/** The prepare stage: applies the task's settings, checks out and sets up its files, and makes its agent. */
export async function prepareRun(
  claimed: Run,
  source: RunSource,
  early: EarlyPreparation | undefined,
): Promise<RunContext> {
  const { kind } = claimed;
  const { headCommit, bundle } = source.snapshot;
  claimed.control.startClock(source.checkpoint?.workedSeconds ?? 0);
  claimed.meter.model = source.checkpoint?.model;
  const run = await applySettings(claimed, source);
  const checkout = checkOutFiles(run, source, early);
  // The guidance and the diff need no checked-out file, but a bundle's commits must be unpacked first.
  const opened = early && !bundle ? Promise.resolve(early.workspace) : checkout;
  const [task, guidance, diff] = await allEnded([
    kind.leaves === 'posted_review' ? beginPostedReview(run, headCommit, checkout) : run.task,
    opened.then((workspace) => loadGuidance(run, source, workspace)),
    opened.then((workspace) => readSourceDiff(run, source, workspace)),
    checkout,
  ]);
  await reportLeftOut(run, guidance.leftOut);

  const checkedOut = { ...run, task, source, diff, workspace: guidance.workspace };
  const prepared = { ...checkedOut, ...(await prepareEnvironment(checkedOut)) };
  const sections = [...guidance.sections, ...prepared.environment.description];
  const agent = kind.agent
    ? createAgentSession({ ...prepared, standby: early?.standby }, kind.agent, sections)
    : NO_AGENT;
  return withCheckpoints({ ...prepared, agent });
}
