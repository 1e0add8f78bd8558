/** A shorter quote must match a whole line, because a quote such as "i" occurs in most lines. */
const MIN_PARTIAL_CHARACTERS = 6;

export const collapseSpaces = (text: string): string => text.replaceAll(/\s+/g, ' ').trim();

/**
 * Returns the quote as written, and without the line numbers and signs that models sometimes copy
 * from our diff.
 */
function variants(quote: string): string[][] {
  const lines = quote
    .replace(/^```\w*\n|\n```$/g, '')
    .trim()
    .split('\n');
  const bare = lines.map((line) => line.replace(/^\s{0,8}(\d+ )?[+-]?/, ''));
  return [lines, bare].map((variant) => variant.map(collapseSpaces));
}

/**
 * Finds the first line, counted from 1, of each occurrence of a quote. Matches of whole lines win
 * over partial matches.
 */
export function findQuote(
  collapsedLines: string[],
  quote: string,
): { starts: number[]; length: number } {
  const isWhole = (line: string, part: string): boolean => line === part;
  const isInside = (line: string, part: string): boolean =>
    line === part || (part.length >= MIN_PARTIAL_CHARACTERS && line.includes(part));

  for (const fits of [isWhole, isInside]) {
    for (const parts of variants(quote).filter((variant) => variant.some(Boolean))) {
      const starts = collapsedLines.flatMap((_, index) =>
        parts.every((part, offset) => fits(collapsedLines[index + offset] ?? '\n', part))
          ? index + 1
          : [],
      );
      if (starts.length > 0) return { starts, length: parts.length };
    }
  }
  return { starts: [], length: 0 };
}

export function nearest(lines: number[], to: number): number | undefined {
  return lines.toSorted((a, b) => Math.abs(a - to) - Math.abs(b - to))[0];
}
