import type { TrackerIssue } from '@codeforge/contract';
import { listLiveClaims, type StoredClaim } from '@codeforge/store';
import { hasSlot, isActive, listBusyStates, listReady } from './plan-claims.ts';
import type { PollContext } from './poll.ts';
import { reconcileClaim } from './reconcile-claim.ts';
import { startAttempt } from './start-attempt.ts';

/** This limit keeps a flood of issues from outsiders from using up the forge's rate limit. */
const MAX_REFUSALS_PER_POLL = 10;

function readClaims(
  { deps, backlog }: PollContext,
  issues: TrackerIssue[],
): Promise<StoredClaim[]> {
  return listLiveClaims(
    deps.store.db,
    backlog.id,
    issues.map(({ id }) => id),
  );
}

/** Stops, hands off or backs off each claimed issue as needed. Returns the issues that it read. */
export async function reconcileClaims(poll: PollContext): Promise<TrackerIssue[]> {
  const { tracker, rules } = poll;
  const listed = (await tracker.listActive()).filter((issue) => isActive(issue, rules));
  const issues = new Map(listed.map((issue) => [issue.id, issue]));
  const claims = await readClaims(poll, listed);

  // A list can be stale, or skip an issue as its pages shift. So an issue is fetched on its own
  // before its work is stopped or restarted.
  const idsToConfirm = claims
    .filter(({ issueId, hasLeft, status }) =>
      issues.has(issueId) ? hasLeft : !hasLeft || status === 'working',
    )
    .map(({ issueId }) => issueId);
  const reread = await tracker.findIssues(idsToConfirm);
  for (const id of idsToConfirm) issues.delete(id);
  for (const issue of reread) issues.set(issue.id, issue);

  // Issues that have left come first, so that a failing hand-off cannot keep their agents running.
  const rankOf = (claim: StoredClaim): number => Number(!idsToConfirm.includes(claim.issueId));
  for (const claim of claims.toSorted((a, b) => rankOf(a) - rankOf(b)))
    await reconcileClaim(poll, claim, issues.get(claim.issueId));
  return [...issues.values()];
}

/** Gives the free slots to the most urgent issues. */
export async function fillSlots(poll: PollContext, issues: TrackerIssue[]): Promise<void> {
  const { rules } = poll;
  const claims = await readClaims(poll, issues);
  const byIssue = new Map(claims.map((claim) => [claim.issueId, claim]));
  const busyStates = listBusyStates(claims);
  let refusals = 0;
  for (const issue of listReady(issues, byIssue, rules)) {
    if (!hasSlot(busyStates, issue.state, rules)) continue;
    if (await startAttempt(poll, issue, byIssue.get(issue.id))) busyStates.push(issue.state);
    else if (++refusals === MAX_REFUSALS_PER_POLL) return;
  }
}
