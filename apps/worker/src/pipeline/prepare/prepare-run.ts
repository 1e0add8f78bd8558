import type { TaskEvent } from '@codeforge/contract';
import { getExtraCheckout, type Revision, type Workspace } from '@codeforge/workspace';
import { NO_AGENT, createAgentSession } from '../../agent/agent-session.ts';
import { loadGuidance } from '../../guidance/load-guidance.ts';
import type { RunSource } from '../../run/run-source.ts';
import type { Run, RunContext } from '../../run/run.ts';
import { applySettings } from './apply-settings.ts';
import { beginPostedReview } from './begin-posted-review.ts';
import { openWorkspace } from './open-workspace.ts';

function checkedOutEvent({ checkout }: Workspace, { headCommit: commit }: Revision): TaskEvent {
  return { type: 'git', event: 'clone_completed', data: { work_dir: checkout.source, commit } };
}

/** The prepare stage: settles the task's settings, checks its files out, and readies its agent. */
export async function prepareRun(claimed: Run, source: RunSource): Promise<RunContext> {
  const { kind, log } = claimed;
  const run = { ...(await applySettings(claimed, source)), source };
  if (kind.leaves === 'posted_review')
    run.task = await beginPostedReview(run, source.snapshot.headCommit);

  const opened = await openWorkspace(run, source);
  log.advance('run', [
    checkedOutEvent(opened, source.snapshot),
    ...source.extras.map(({ snapshot }) =>
      checkedOutEvent(getExtraCheckout(opened, snapshot.name), snapshot),
    ),
  ]);
  if (!kind.agent) return { ...run, workspace: opened, agent: NO_AGENT };

  const { workspace, guidance } = await loadGuidance(run, kind.agent, source, opened);
  const checkedOut = { ...run, workspace };
  return { ...checkedOut, agent: createAgentSession(checkedOut, kind.agent, guidance) };
}
