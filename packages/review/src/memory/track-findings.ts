import type { Finding, RememberedFinding } from '@codeforge/contract';
import { findAnchor, findFileDiff, followLine, showsLine } from '../diff/diff-lines.ts';
import type { FileDiff } from '../diff/parse-diff.ts';
import { findQuote, nearest, squash } from '../ground/find-quote.ts';
import type { PlacedFinding, ReadFiles } from '../ground/ground-findings.ts';
import type { Scope } from './choose-scope.ts';

/** What has become of an earlier finding's place. */
export interface Tracked {
  id: number;
  /** Undefined when its line has gone. */
  place?: PlacedFinding;
  /** Whether this round's model is shown that place. */
  isInView: boolean;
  /** Its file is deleted, or no longer part of the change. */
  isGone?: boolean;
}

interface Evidence {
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
  const { starts } = findQuote(lines.map(squash), quote);
  if (followed && starts.includes(followed)) return followed;
  // A line that this step removed has moved only if the step also adds one like it.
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
  evidence: Evidence,
): Tracked {
  const { id, finding } = known;
  const diff = findFileDiff(evidence.files, file);
  const shown = findFileDiff(evidence.scope.shown, file);
  const isFull = evidence.scope.kind === 'full' && (shown !== undefined || !diff);
  const hasLeftTheChange = known.anchor !== null && !diff;
  if (hasLeftTheChange || (known.anchor && !lines)) return { id, isInView: true, isGone: true };
  if (finding.unverified || finding.line === 0) {
    const isInView = isFull || shown !== undefined || (finding.unverified === true && !diff);
    return { id, place: { finding: { ...finding, file }, anchor: null }, isInView };
  }

  const line = lines && follow(finding, lines, findFileDiff(evidence.sinceLast, file));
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

/** Follows earlier findings to where their lines now stand, across edits, renames and rebases. */
export async function trackFindings(
  known: RememberedFinding[],
  evidence: Evidence,
  readFiles: ReadFiles,
): Promise<Tracked[]> {
  const renames = [...evidence.files, ...evidence.sinceLast].filter(
    ({ status }) => status === 'renamed',
  );
  const renamed = new Map(renames.map(({ oldPath, path }) => [oldPath, path]));
  const pathOf = ({ finding: { file } }: RememberedFinding): string =>
    findFileDiff(evidence.files, file) ? file : (renamed.get(file) ?? file);
  const live = known.filter(({ status }) => status !== 'fixed');
  const contents = await readFiles(live.map(pathOf));
  return live.map((entry) => track(entry, pathOf(entry), contents.get(pathOf(entry)), evidence));
}
