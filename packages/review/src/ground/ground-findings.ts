import type { Anchor, Finding } from '@codeforge/contract';
import { findAnchor, findFileDiff, showsLine } from '../diff/diff-lines.ts';
import type { FileDiff } from '../diff/parse-diff.ts';
import { findQuote, nearest, collapseSpaces } from './find-quote.ts';

const MAX_QUOTE_CHARACTERS = 500;

/** Reads the lines of files in the commit under review. Files that do not exist are left out. */
export type ReadFiles = (paths: string[]) => Promise<Map<string, string[]>>;

export interface PlacedFinding {
  finding: Finding;
  anchor: Anchor | null;
}

/** Models may also write a path as `./x`, as `b/x`, or as the absolute path in their checkout. */
function resolvePath(files: FileDiff[], written: string): string {
  const name = written.normalize();
  const inCheckout = name.replace(/^\.\/|^\/workspace\/|^\/.*?\/workspaces\/[^/]+\/repo\//, '');
  if (findFileDiff(files, written)) return written;
  const named = (wanted: string): string | undefined =>
    files.find(({ path }) => path.normalize() === wanted)?.path;
  return named(inCheckout) ?? named(name.replace(/^[ab]\//, '')) ?? inCheckout;
}

/**
 * A replacement that repeats a neighbouring line was written for another range, and would duplicate
 * that line.
 */
function fitsExactly(
  replacement: string,
  collapsed: string[],
  first: number,
  last: number,
): boolean {
  const given = replacement.replace(/\n$/, '').split('\n').map(collapseSpaces);
  const own = collapsed.slice(first - 1, last);
  const repeats = (
    edge: string | undefined,
    neighbour: string | undefined,
    ownEdge: string | undefined,
  ): boolean => Boolean(edge) && edge === neighbour && edge !== ownEdge;
  const repeatsNeighbour =
    repeats(given[0], collapsed[first - 2], own[0]) ||
    repeats(given.at(-1), collapsed[last], own.at(-1));
  return !repeatsNeighbour && replacement.replace(/\n$/, '') !== own.join('\n');
}

function quotesRemovedCode(file: FileDiff | undefined, quote: string): boolean {
  const old = file?.hunks.flatMap(({ lines }) => lines.filter(({ oldLine }) => oldLine)) ?? [];
  return (
    findQuote(
      old.map(({ text }) => collapseSpaces(text)),
      quote,
    ).starts.length > 0
  );
}

function ground(
  finding: Finding,
  file: FileDiff | undefined,
  lines: string[] | undefined,
): PlacedFinding {
  const { line: claimed, end_line: claimedEnd = claimed } = finding;
  const quote = finding.quote?.trim() ? finding.quote : undefined;
  const unanchored = (unverified: boolean): PlacedFinding => ({
    finding: unverified ? { ...finding, unverified } : finding,
    anchor: null,
  });
  if (!finding.file) return unanchored(false);
  if (!lines) return unanchored(!file);
  if (!quote && (claimed === 0 || claimed > lines.length)) return unanchored(claimed > 0);

  const collapsed = lines.map(collapseSpaces);
  const { starts, length } = quote ? findQuote(collapsed, quote) : { starts: [claimed], length: 1 };
  const inDiff = starts.filter((start) => start === claimed || showsLine(file, start));
  const first = nearest(inDiff, claimed) ?? nearest(starts, claimed);
  if (!first) {
    return quotesRemovedCode(file, quote ?? '')
      ? { finding: { ...finding, line: 0 }, anchor: null }
      : unanchored(true);
  }

  const span = claimed > 0 && claimedEnd > claimed ? claimedEnd - claimed + 1 : length;
  const last = Math.min(lines.length, first + span - 1);
  const anchor = findAnchor(file, first, last);
  const isWhole = anchor?.newLine === last && (anchor.startLine ?? last) === first;
  // If the model got the line number wrong, its count of the lines to replace cannot be trusted
  // either.
  const isSure = isWhole && (first === claimed || span === length);
  const isReplaceable =
    isSure &&
    finding.replacement !== undefined &&
    fitsExactly(finding.replacement, collapsed, first, last);
  // The quote is replaced by the file's own text, so that the finding can be tracked when its line
  // moves.
  const trueQuote = lines[first - 1]?.trim().slice(0, MAX_QUOTE_CHARACTERS) || undefined;
  return {
    finding: {
      ...finding,
      line: first,
      end_line: last > first ? last : undefined,
      quote: trueQuote,
    },
    anchor: anchor && { ...anchor, isReplaceable },
  };
}

/**
 * Checks each finding against the code, and drops none. A finding with a quote moves to where the
 * quote is, one without a quote keeps its line, and one that matches nothing is marked unverified.
 */
export async function groundFindings(
  findings: Finding[],
  files: FileDiff[],
  readFiles: ReadFiles,
): Promise<PlacedFinding[]> {
  const named = findings.map((finding) => ({ ...finding, file: resolvePath(files, finding.file) }));
  const contents = await readFiles(named.map(({ file }) => file));
  return named.map((finding) =>
    ground(finding, findFileDiff(files, finding.file), contents.get(finding.file)),
  );
}
