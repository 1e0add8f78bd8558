import type { Finding, RememberedFinding } from '@codeforge/contract';
import type { PlacedFinding } from '../ground/ground-findings.ts';
import { isAtLeast } from '../severity.ts';

export interface ReportedFinding extends PlacedFinding {
  /** The earlier finding that the model says this is. */
  repeats?: number;
}

/** An earlier finding, with its place brought up to date where it still has one. */
export interface Candidate extends RememberedFinding {
  hasPlace: boolean;
}

const ALIKE = 0.5;
const UNLIKE = 0.15;

function words({ description }: Finding): Set<string> {
  return new Set(
    description
      .slice(0, 2000)
      .toLowerCase()
      .match(/[\p{L}\d_]{3,}/gu),
  );
}

function likeness(a: Finding, b: Finding): number {
  const [first, second] = [words(a), words(b)];
  return a.description === b.description
    ? 1
    : first.intersection(second).size / (first.union(second).size || 1);
}

/** How sure we are that two findings are one. 0 means that they are not. */
function sameness(reported: ReportedFinding, known: Candidate, namesRepeats: boolean): number {
  const [now, then] = [reported.finding, known.finding];
  if (now.check !== then.check) return 0;
  if (!now.check && reported.repeats === known.id) return 3;
  if (now.file !== then.file) return 0;
  if (now.check) return now.quote === then.quote ? 1 + likeness(now, then) : 0;

  const alike = likeness(now, then);
  const isOnALine = known.hasPlace && then.line > 0 && !then.unverified;
  if (!isOnALine || now.line === 0) return alike >= ALIKE ? alike : 0;
  const overlaps =
    now.line <= (then.end_line ?? then.line) && then.line <= (now.end_line ?? now.line);
  // One line can have two defects. The model is not shown what a person resolved, so cannot name it.
  const isOther =
    known.status === 'dismissed'
      ? !isAtLeast(then.severity, now.severity)
      : namesRepeats || then.severity !== now.severity;
  return overlaps && !(alike < UNLIKE && isOther) ? 1 + alike : 0;
}

/** Pairs each reported finding with the earlier one that it repeats, if any. The surest pairs go first. */
export function matchFindings(
  reported: ReportedFinding[],
  known: Candidate[],
  namesRepeats: boolean,
): Map<number, ReportedFinding> {
  const pairs = reported
    .flatMap((report) =>
      known.map((earlier) => ({
        report,
        id: earlier.id,
        score: sameness(report, earlier, namesRepeats),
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
