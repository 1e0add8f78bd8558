import {
  addUsage,
  type Finding,
  type LatestRound,
  type RememberedFinding,
  type ReviewMemory,
  type Severity,
  type Usage,
} from '@codeforge/contract';
import { bySeverity, isAtLeast } from '../severity.ts';
import { matchFindings, type ReportedFinding } from './match-findings.ts';
import type { Tracked } from './track-findings.ts';

const MAX_INLINE_COMMENTS = 20;
const KEPT_ROUND_IDS = 50;

export const NO_MEMORY: ReviewMemory = {
  findings: [],
  nextFindingId: 1,
  closedCount: 0,
  covered: [],
  roundIds: [],
};

/** One review of one commit. */
export interface Round extends Omit<LatestRound, 'isBlockedOutright'> {
  reported: ReportedFinding[];
  tracked: Tracked[];
  /**
   * The ids of the earlier findings that the model says are fixed. It is undefined if the model did
   * not say.
   */
  declaredFixed?: number[];
  covered: ReviewMemory['covered'];
  blockOn: Severity | 'never' | undefined;
}

function isBlocking(finding: Finding, { blockOn, review, reported }: Round): boolean {
  if (blockOn)
    return blockOn !== 'never' && !finding.unverified && isAtLeast(finding.severity, blockOn);
  if (finding.check || review.verdict === 'comment') return false;
  const isSerious = (other: Finding): boolean => !other.check && isAtLeast(other.severity, 'major');
  // If the model requests changes but reports nothing serious, its lesser findings are the blocking
  // ones.
  return (
    isSerious(finding) ||
    (review.verdict === 'request_changes' && !reported.some((other) => isSerious(other.finding)))
  );
}

/** Decides whether an earlier finding that this round did not report again is fixed. */
function isFixed(
  { id, finding }: RememberedFinding,
  tracked: Tracked | undefined,
  round: Round,
): boolean {
  if (round.kind === 'other_code') return false;
  // The checks read the whole change every time, so a check's finding that was not reported again
  // is fixed.
  if (finding.check) return true;
  if (!tracked) return false;
  if (tracked.isGone) return true;
  if (round.kind === 'unchanged') return false;
  // An edit to the finding's line proves nothing, so the model's list of fixed findings decides
  // whenever it gave one.
  return round.declaredFixed && !finding.unverified
    ? round.declaredFixed.includes(id)
    : tracked.isInView;
}

function updateFindings(memory: ReviewMemory, round: Round): RememberedFinding[] {
  const trackedById = new Map(round.tracked.map((tracked) => [tracked.id, tracked]));
  const moved = memory.findings.map((known) => ({ ...known, ...trackedById.get(known.id)?.place }));
  const candidates = moved
    .filter(({ id, status }) => status !== 'fixed' && !round.declaredFixed?.includes(id))
    .map((known) => ({
      ...known,
      hasPlace: !trackedById.has(known.id) || trackedById.get(known.id)?.place !== undefined,
    }));
  const matches = matchFindings(round.reported, candidates, round.declaredFixed !== undefined);

  const earlier = moved.map((known): RememberedFinding => {
    const match = matches.get(known.id);
    if (match) {
      const { finding, anchor, repeats } = match;
      // A finding stays blocking if the match is only our guess and the model did not name it as a
      // repeat.
      const staysBlocking = known.isBlocking && !finding.check && repeats !== known.id;
      return { ...known, finding, anchor, isBlocking: staysBlocking || isBlocking(finding, round) };
    }
    return known.status === 'open' && isFixed(known, trackedById.get(known.id), round)
      ? { ...known, status: 'fixed' }
      : known;
  });

  const repeats = new Set(matches.values());
  const fresh = round.reported.filter((report) => !repeats.has(report)).toSorted(bySeverity);
  const inline = new Set(fresh.filter(({ anchor }) => anchor).slice(0, MAX_INLINE_COMMENTS));
  const added = fresh.map((report, index): RememberedFinding => ({
    id: memory.nextFindingId + index,
    finding: report.finding,
    anchor: report.anchor,
    status: 'open',
    isBlocking: isBlocking(report.finding, round),
    isInline: inline.has(report),
  }));
  return [...earlier, ...added];
}

export function rememberUsage(memory: ReviewMemory, last: Usage): ReviewMemory {
  return { ...memory, usage: { last, total: addUsage(memory.usage?.total ?? null, last) } };
}

/** A review that did not finish changes no finding, and its commit still counts as unreviewed. */
export function rememberFailure(
  memory: ReviewMemory,
  commit: string,
  reason: string,
): ReviewMemory {
  return { ...memory, failure: { commit, reason } };
}

/** Adds a round to a pull request's memory. Adding the same round again changes nothing. */
export function remember(memory: ReviewMemory, round: Round): ReviewMemory {
  const { id, kind, mergeBase, headCommit, omitted, mayApprove, notes, review } = round;
  if (memory.roundIds.includes(id)) return memory;
  const roundIds = [...memory.roundIds, id].slice(-KEPT_ROUND_IDS);
  if (review.parse_failed) {
    const reason = `The reviewer's answer could not be read as a review. It began:\n\n${review.summary}`;
    return { ...rememberFailure(memory, headCommit, reason), roundIds };
  }

  const findings = updateFindings(memory, round);
  const carried = kind === 'unchanged' ? memory.latest : undefined;
  const namesNothing = !round.reported.some(({ finding }) => !finding.check);
  const hasOpenBlocker = findings.some((known) => known.status === 'open' && known.isBlocking);
  const isBlockedOutright =
    carried?.isBlockedOutright ??
    (!round.blockOn && review.verdict === 'request_changes' && namesNothing && !hasOpenBlocker);
  return {
    ...memory,
    findings,
    nextFindingId: memory.nextFindingId + findings.length - memory.findings.length,
    covered: round.covered,
    latest: {
      id,
      // A repeated review of the same commit keeps the first review's kind, so the commit still
      // counts as read.
      kind:
        carried?.headCommit === headCommit && carried.mergeBase === mergeBase ? carried.kind : kind,
      mergeBase,
      headCommit,
      omitted,
      mayApprove,
      notes,
      isBlockedOutright,
      review: carried?.review ?? review,
    },
    failure: undefined,
    roundIds,
  };
}
