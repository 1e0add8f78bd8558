import { hasChanges, isAtRest, type TrackerIssue } from '@codeforge/contract';
import { includesIgnoringCase } from '@codeforge/forge';
import { sha256 } from '@codeforge/runtime';
import type { ClaimChange, ClaimedTask, StoredClaim } from '@codeforge/store';
import type { BacklogSettings } from '@codeforge/workflows';

const FIRST_BACKOFF_MS = 10_000;
/**
 * Refused and abandoned issues are retried this often, to catch changes that do not show in the
 * issue, such as new write access or the end of an outage.
 */
export const RECONSIDER_MS = 3_600_000;

export interface Rules extends Pick<BacklogSettings, 'tracker' | 'agent'> {
  fileHash: string;
  /** The database's time when the poll began. */
  now: Date;
}

export type ClaimStep =
  | { kind: 'record'; change: ClaimChange }
  | { kind: 'stop'; taskId: string }
  | { kind: 'hand_off'; prUrl: string };

export function isActive({ state, labels }: TrackerIssue, { tracker }: Rules): boolean {
  return (
    includesIgnoringCase(tracker.active_states, state) &&
    !includesIgnoringCase(tracker.terminal_states, state) &&
    tracker.required_labels.every((label) => includesIgnoringCase(labels, label))
  );
}

const isBusy = ({ task }: StoredClaim): boolean => task !== null && !isAtRest(task.status);

function explainFailure({ status, error, changes, verification }: ClaimedTask): string {
  if (status === 'failed') return error ?? 'the task failed';
  if (!hasChanges(changes)) return 'the agent changed nothing';
  if (verification?.passed === false)
    return `the changes did not pass verification: ${verification.error}`;
  return "the pull request could not be opened; the task's pr_failed event says why";
}

function planFailure(
  claim: StoredClaim,
  task: ClaimedTask,
  { agent, fileHash, now }: Rules,
): ClaimChange {
  const failed = { failures: claim.failures + 1, error: explainFailure(task) };
  if (failed.failures >= agent.max_attempts) {
    // If the model never answered, it may only be down, and retrying later costs nothing.
    const wasFree = task.status === 'failed' && !task.usage?.turns;
    const retryAt = wasFree ? new Date(now.getTime() + RECONSIDER_MS) : null;
    return { ...failed, status: 'gave_up', basis: fileHash, retryAt };
  }
  const pauseMs = Math.min(FIRST_BACKOFF_MS * 2 ** claim.failures, agent.max_retry_backoff_ms);
  return { ...failed, status: 'retrying', retryAt: new Date(now.getTime() + pauseMs) };
}

const record = (change: ClaimChange): ClaimStep => ({ kind: 'record', change });

function planWork(
  claim: StoredClaim,
  task: ClaimedTask,
  isWanted: boolean,
  rules: Rules,
): ClaimStep {
  if (isBusy(claim)) return isWanted ? record({}) : { kind: 'stop', taskId: task.id };
  const isPushed =
    task.status === 'pr_created' ||
    (task.status === 'completed' && task.pushedCommit === claim.headCommit);
  if (task.prUrl && isPushed) return { kind: 'hand_off', prUrl: task.prUrl };
  if (!isWanted || claim.hasLeft) return record({ status: 'stopped', hasLeft: true });
  return record(planFailure(claim, task, rules));
}

/**
 * Decides a claim's next step from its task and from whether its issue is active. It never starts
 * work.
 */
export function planClaim(claim: StoredClaim, isWanted: boolean, rules: Rules): ClaimStep {
  const { status, task, hasLeft } = claim;
  if (status === 'working' && task) return planWork(claim, task, isWanted, rules);
  if (isWanted !== hasLeft) return record({});
  if (isWanted) return record({ status: 'queued', hasLeft: false, failures: 0, error: null });
  const isEnded = status === 'handed_off' || status === 'gave_up';
  return record({ status: isEnded ? status : 'stopped', hasLeft: true, retryAt: null });
}

/**
 * Hashes the issue and WORKFLOW.md. A refusal stands while the hash is the same, which saves API
 * calls.
 */
export function refusalBasis(issue: TrackerIssue, { fileHash }: Rules): string {
  return sha256(fileHash + JSON.stringify(issue));
}

function isReady(issue: TrackerIssue, claim: StoredClaim | undefined, rules: Rules): boolean {
  const isBlocked = issue.blocked_by.some(
    ({ state }) => !includesIgnoringCase(rules.tracker.terminal_states, state),
  );
  if (isBlocked && includesIgnoringCase(['todo'], issue.state)) return false;
  if (!claim) return true;
  if (claim.hasLeft || isBusy(claim)) return false;
  const isDue = claim.retryAt !== null && claim.retryAt <= rules.now;
  if (claim.status === 'refused') return isDue || claim.basis !== refusalBasis(issue, rules);
  if (claim.status === 'gave_up') return isDue || claim.basis !== rules.fileHash;
  return claim.status === 'queued' || (claim.status === 'retrying' && isDue);
}

function byUrgency(a: TrackerIssue, b: TrackerIssue): number {
  return (
    (a.priority ?? Number.MAX_VALUE) - (b.priority ?? Number.MAX_VALUE) ||
    Date.parse(a.created_at) - Date.parse(b.created_at) ||
    a.identifier.localeCompare(b.identifier, 'en', { numeric: true })
  );
}

/** Lists the issues that are ready for an attempt, most urgent first. */
export function listReady(
  issues: TrackerIssue[],
  claims: ReadonlyMap<string, StoredClaim>,
  rules: Rules,
): TrackerIssue[] {
  return issues
    .filter((issue) => isActive(issue, rules) && isReady(issue, claims.get(issue.id), rules))
    .toSorted(byUrgency);
}

/**
 * Returns the issue's state for each occupied slot. A task that is waiting for a worker occupies
 * one too.
 */
export function listBusyStates(claims: StoredClaim[]): string[] {
  return claims
    .filter((claim) => claim.status === 'working' && isBusy(claim))
    .map(({ state }) => state);
}

export function hasSlot(busyStates: string[], state: string, { agent }: Rules): boolean {
  const limit = agent.max_concurrent_agents_by_state.get(state.toLowerCase()) ?? Infinity;
  const inSameState = busyStates.filter((one) => includesIgnoringCase([state], one));
  return busyStates.length < agent.max_concurrent_agents && inSameState.length < limit;
}
