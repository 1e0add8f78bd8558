import type { Anchor, Finding } from '@codeforge/contract';
import { findAnchor, findFileDiff, showsLine } from '../diff/diff-lines.ts';
import type { FileDiff } from '../diff/parse-diff.ts';
import { findQuote, nearest, squash } from './find-quote.ts';

const MAX_QUOTE_CHARACTERS = 500;

/** The lines of those of the files that exist, in the commit under review. */
export type ReadFiles = (paths: string[]) => Promise<Map<string, string[]>>;

export interface PlacedFinding {
  finding: Finding;
  anchor: Anchor | null;
}

/** Models also write `./x`, `b/x` and the path inside their checkout. */
function resolvePath(files: FileDiff[], written: string): string {
  const name = written.normalize();
  const inCheckout = name.replace(/^\.\/|^\/workspace\/|^\/.*?\/workspaces\/[^/]+\/repo\//, '');
  if (findFileDiff(files, written)) return written;
  const named = (wanted: string): string | undefined =>
    files.find(({ path }) => path.normalize() === wanted)?.path;
  return named(inCheckout) ?? named(name.replace(/^[ab]\//, '')) ?? inCheckout;
}

/** A replacement that repeats a neighbouring line was written for another range, and would double it. */
function fitsExactly(
  replacement: string,
  squashed: string[],
  first: number,
  last: number,
): boolean {
  const given = replacement.replace(/\n$/, '').split('\n').map(squash);
  const own = squashed.slice(first - 1, last);
  const repeats = (
    edge: string | undefined,
    neighbour: string | undefined,
    ownEdge: string | undefined,
  ): boolean => Boolean(edge) && edge === neighbour && edge !== ownEdge;
  const reachesOut =
    repeats(given[0], squashed[first - 2], own[0]) ||
    repeats(given.at(-1), squashed[last], own.at(-1));
  return !reachesOut && replacement.replace(/\n$/, '') !== own.join('\n');
}

function quotesRemovedCode(file: FileDiff | undefined, quote: string): boolean {
  const old = file?.hunks.flatMap(({ lines }) => lines.filter(({ oldLine }) => oldLine)) ?? [];
  return (
    findQuote(
      old.map(({ text }) => squash(text)),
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
  const adrift = (unverified: boolean): PlacedFinding => ({
    finding: unverified ? { ...finding, unverified } : finding,
    anchor: null,
  });
  if (!finding.file) return adrift(false);
  if (!lines) return adrift(!file);
  if (!quote && (claimed === 0 || claimed > lines.length)) return adrift(claimed > 0);

  const squashed = lines.map(squash);
  const { starts, length } = quote ? findQuote(squashed, quote) : { starts: [claimed], length: 1 };
  const inDiff = starts.filter((start) => start === claimed || showsLine(file, start));
  const first = nearest(inDiff, claimed) ?? nearest(starts, claimed);
  if (!first) {
    return quotesRemovedCode(file, quote ?? '')
      ? { finding: { ...finding, line: 0 }, anchor: null }
      : adrift(true);
  }

  const span = claimed > 0 && claimedEnd > claimed ? claimedEnd - claimed + 1 : length;
  const last = Math.min(lines.length, first + span - 1);
  const anchor = findAnchor(file, first, last);
  const isWhole = anchor?.newLine === last && (anchor.startLine ?? last) === first;
  // Where the model miscounted, its count of the lines to replace is not to be trusted either.
  const isSure = isWhole && (first === claimed || span === length);
  const isReplaceable =
    isSure &&
    finding.replacement !== undefined &&
    fitsExactly(finding.replacement, squashed, first, last);
  // The file's own words, so that the finding can be followed to wherever its line moves.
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
 * Checks each finding against the code. One with a quote moves to where the quote stands, one
 * without stays on its line, and one that matches nothing is marked unverified. None is dropped.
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
