import type { Finding, RememberedFinding } from '@codeforge/contract';
import type { PlacedFinding } from '../ground/ground-findings.ts';
import { isAtLeast } from '../severity.ts';

export interface ReportedFinding extends PlacedFinding {
  /** The id of the earlier finding that this one repeats, according to the model. */
  repeats?: number;
}

/** An earlier finding, with its location updated if it still has one. */
export interface Candidate extends RememberedFinding {
  hasPlace: boolean;
}

const SIMILAR = 0.5;
const DISSIMILAR = 0.15;

function words({ description }: Finding): Set<string> {
  return new Set(
    description
      .slice(0, 2000)
      .toLowerCase()
      .match(/[\p{L}\d_]{3,}/gu),
  );
}

function similarity(a: Finding, b: Finding): number {
  const [first, second] = [words(a), words(b)];
  return a.description === b.description
    ? 1
    : first.intersection(second).size / (first.union(second).size || 1);
}

/**
 * Scores how likely it is that two findings are the same. A score of 0 means that they are
 * different.
 */
function matchScore(
  reported: ReportedFinding,
  known: Candidate,
  modelReportsRepeats: boolean,
): number {
  const [now, then] = [reported.finding, known.finding];
  if (now.check !== then.check) return 0;
  if (!now.check && reported.repeats === known.id) return 3;
  if (now.file !== then.file) return 0;
  if (now.check) return now.quote === then.quote ? 1 + similarity(now, then) : 0;

  const score = similarity(now, then);
  const isOnALine = known.hasPlace && then.line > 0 && !then.unverified;
  if (!isOnALine || now.line === 0) return score >= SIMILAR ? score : 0;
  const overlaps =
    now.line <= (then.end_line ?? then.line) && then.line <= (now.end_line ?? now.line);
  // One line can have two defects. The model is not shown the findings that a person dismissed, so
  // it cannot name those as repeats.
  const isOther =
    known.status === 'dismissed'
      ? !isAtLeast(then.severity, now.severity)
      : modelReportsRepeats || then.severity !== now.severity;
  return overlaps && !(score < DISSIMILAR && isOther) ? 1 + score : 0;
}

/**
 * Pairs each reported finding with the earlier finding that it repeats, if any. The pairs with the
 * highest score are chosen first.
 */
export function matchFindings(
  reported: ReportedFinding[],
  known: Candidate[],
  modelReportsRepeats: boolean,
): Map<number, ReportedFinding> {
  const pairs = reported
    .flatMap((report) =>
      known.map((earlier) => ({
        report,
        id: earlier.id,
        score: matchScore(report, earlier, modelReportsRepeats),
      })),
    )
    .filter(({ score }) => score > 0)
    .toSorted((a, b) => b.score - a.score);
  const matches = new Map<number, ReportedFinding>();
  const taken = new Set<ReportedFinding>();
  for (const { report, id } of pairs) {
    if (matches.has(id) || taken.has(report)) continue;
    matches.set(id, report);
    taken.add(report);
  }
  return matches;
}
