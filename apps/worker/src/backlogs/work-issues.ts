import type { TrackerIssue } from '@codeforge/contract';
import { listLiveClaims, type StoredClaim } from '@codeforge/store';
import { hasSlot, isActive, listBusyStates, listReady } from './plan-claims.ts';
import type { Poll } from './poll.ts';
import { settleClaim } from './settle-claim.ts';
import { startAttempt } from './start-attempt.ts';

/** A flood of strangers' issues must not use up the forge's rate limit at a stroke. */
const MAX_REFUSALS_PER_POLL = 10;

function readClaims({ deps, backlog }: Poll, issues: TrackerIssue[]): Promise<StoredClaim[]> {
  return listLiveClaims(
    deps.store.db,
    backlog.id,
    issues.map(({ id }) => id),
  );
}

/** Stops, hands off and backs off what is claimed. It gives the issues that it has read. */
export async function settleClaims(poll: Poll): Promise<TrackerIssue[]> {
  const { tracker, rules } = poll;
  const listed = (await tracker.listActive()).filter((issue) => isActive(issue, rules));
  const issues = new Map(listed.map((issue) => [issue.id, issue]));
  const claims = await readClaims(poll, listed);

  // A list can lag, or skip an issue as its pages shift. So its word alone stops or restarts nothing.
  const doubted = claims
    .filter(({ issueId, hasLeft, status }) =>
      issues.has(issueId) ? hasLeft : !hasLeft || status === 'working',
    )
    .map(({ issueId }) => issueId);
  const reread = await tracker.findIssues(doubted);
  for (const id of doubted) issues.delete(id);
  for (const issue of reread) issues.set(issue.id, issue);

  // Those that have left come first, so that a hand-off which fails keeps no agent running.
  const rankOf = (claim: StoredClaim): number => Number(!doubted.includes(claim.issueId));
  for (const claim of claims.toSorted((a, b) => rankOf(a) - rankOf(b)))
    await settleClaim(poll, claim, issues.get(claim.issueId));
  return [...issues.values()];
}

/** Gives the free slots to the most urgent issues. */
export async function fillSlots(poll: Poll, issues: TrackerIssue[]): Promise<void> {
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
