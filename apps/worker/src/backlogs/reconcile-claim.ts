import type { TrackerIssue } from '@codeforge/contract';
import { CodeForgeError, cleanText } from '@codeforge/runtime';
import {
  changeClaim,
  ensureTaskStopped,
  recordAudit,
  type ClaimChange,
  type StoredClaim,
} from '@codeforge/store';
import { isActive, planClaim } from './plan-claims.ts';
import { commit, type PollContext } from './poll.ts';

/**
 * The tracker is updated before the claim. If the claim's update is lost, the next poll safely
 * repeats the hand-off.
 */
async function handOff(
  { tracker, rules }: PollContext,
  issue: TrackerIssue | undefined,
  prUrl: string,
): Promise<ClaimChange> {
  const done = { status: 'handed_off', failures: 0, error: null } as const;
  if (!issue) return { ...done, hasLeft: true };
  const { handoff_state: state } = rules.tracker;
  try {
    await tracker.ensureLink(issue, prUrl);
    if (!isActive(issue, rules)) return { ...done, hasLeft: true };
    if (!state) return { ...done, hasLeft: false };
    await tracker.ensureMoved(issue, state);
    return { ...done, hasLeft: true, state };
  } catch (error) {
    // A rejection affects only this issue, so it must not block the others.
    if (!(error instanceof CodeForgeError) || error.code === 'provider_unavailable') throw error;
    return { error: `the hand-off failed: ${error.message}` };
  }
}

/**
 * Updates a claim from its task and its issue. `issue` is undefined if the tracker no longer
 * returns it.
 */
export async function reconcileClaim(
  poll: PollContext,
  claim: StoredClaim,
  issue: TrackerIssue | undefined,
): Promise<void> {
  const { backlog, rules } = poll;
  const { teamId } = backlog;
  const step = planClaim(claim, issue !== undefined && isActive(issue, rules), rules);
  const hasChanged =
    issue && (issue.state !== claim.state || cleanText(issue.title) !== claim.title);
  const change: ClaimChange = {
    ...(hasChanged && { state: issue.state, title: issue.title }),
    ...(step.kind === 'record' && step.change),
    ...(step.kind === 'stop' && { hasLeft: true }),
    ...(step.kind === 'hand_off' && (await handOff(poll, issue, step.prUrl))),
  };
  if (Object.keys(change).length === 0) return;

  await commit(poll, async (tx) => {
    await changeClaim(tx.db, claim, change);
    if (step.kind === 'stop')
      await ensureTaskStopped(
        tx,
        { id: step.taskId, teamId },
        `issue ${claim.identifier} is no longer active`,
      );
    if (step.kind === 'hand_off' && change.status === 'handed_off') {
      const details = { issue: claim.identifier, pr_url: step.prUrl };
      await recordAudit(tx.db, {
        actor: 'worker',
        teamId,
        action: 'backlog.hand_off',
        target: backlog.name,
        details,
      });
    }
  });
}
