import type { Finding, RememberedFinding } from '@codeforge/contract';
import { findAnchor, findFileDiff, followLine, showsLine } from '../diff/diff-lines.ts';
import type { FileDiff } from '../diff/parse-diff.ts';
import { findQuote, nearest, collapseSpaces } from '../ground/find-quote.ts';
import type { PlacedFinding, ReadFiles } from '../ground/ground-findings.ts';
import type { Scope } from './choose-scope.ts';

/** The location of an earlier finding in the commit under review. */
export interface Tracked {
  id: number;
  /** The place is undefined if the finding's line no longer exists. */
  place?: PlacedFinding;
  /** True if this round's model is shown the finding's location. */
  isInView: boolean;
  /** True if the finding's file is deleted or is no longer part of the change. */
  isGone?: boolean;
}

interface RoundDiffs {
  files: FileDiff[];
  sinceLast: FileDiff[];
  scope: Pick<Scope, 'kind' | 'shown'>;
}

function follow(
  { line, quote }: Finding,
  lines: string[],
  step: FileDiff | undefined,
): number | undefined {
  const followed = step && followLine(step.hunks, line);
  if (!quote) return step ? followed : line;
  const { starts } = findQuote(lines.map(collapseSpaces), quote);
  if (followed && starts.includes(followed)) return followed;
  // If the diff since the last review removed the line, it counts as moved only if that diff also
  // adds a matching line.
  const added = step?.hunks.flatMap((hunk) => hunk.lines.filter(({ oldLine }) => !oldLine));
  const wasRemoved = step && !followed;
  return nearest(
    wasRemoved ? starts.filter((start) => added?.some(({ newLine }) => newLine === start)) : starts,
    line,
  );
}

function track(
  known: RememberedFinding,
  file: string,
  lines: string[] | undefined,
  diffs: RoundDiffs,
): Tracked {
  const { id, finding } = known;
  const diff = findFileDiff(diffs.files, file);
  const shown = findFileDiff(diffs.scope.shown, file);
  const isFull = diffs.scope.kind === 'full' && (shown !== undefined || !diff);
  const hasLeftTheChange = known.anchor !== null && !diff;
  if (hasLeftTheChange || (known.anchor && !lines)) return { id, isInView: true, isGone: true };
  if (finding.unverified || finding.line === 0) {
    const isInView = isFull || shown !== undefined || (finding.unverified === true && !diff);
    return { id, place: { finding: { ...finding, file }, anchor: null }, isInView };
  }

  const line = lines && follow(finding, lines, findFileDiff(diffs.sinceLast, file));
  if (!line) return { id, isInView: shown !== undefined || !diff };
  const moved = {
    ...finding,
    file,
    line,
    end_line: finding.end_line && finding.end_line + line - finding.line,
  };
  return {
    id,
    place: { finding: moved, anchor: findAnchor(diff, line, moved.end_line) },
    isInView: isFull || showsLine(shown, line),
  };
}

/** Finds the current lines of earlier findings, across edits, renames and rebases. */
export async function trackFindings(
  known: RememberedFinding[],
  diffs: RoundDiffs,
  readFiles: ReadFiles,
): Promise<Tracked[]> {
  const renames = [...diffs.files, ...diffs.sinceLast].filter(({ status }) => status === 'renamed');
  const renamed = new Map(renames.map(({ oldPath, path }) => [oldPath, path]));
  const pathOf = ({ finding: { file } }: RememberedFinding): string =>
    findFileDiff(diffs.files, file) ? file : (renamed.get(file) ?? file);
  const live = known.filter(({ status }) => status !== 'fixed');
  const contents = await readFiles(live.map(pathOf));
  return live.map((entry) => track(entry, pathOf(entry), contents.get(pathOf(entry)), diffs));
}
