/** A shorter quote must match a whole line: "i" is inside most. */
const LEAST_PARTIAL_CHARACTERS = 6;

export const squash = (text: string): string => text.replaceAll(/\s+/g, ' ').trim();

/** Models also copy the number and the sign that our diff puts before a line. */
function readings(quote: string): string[][] {
  const lines = quote
    .replace(/^```\w*\n|\n```$/g, '')
    .trim()
    .split('\n');
  const bare = lines.map((line) => line.replace(/^\s{0,8}(\d+ )?[+-]?/, ''));
  return [lines, bare].map((reading) => reading.map(squash));
}

/** The first lines, from 1, of each place where the quote stands. Whole lines win over parts. */
export function findQuote(
  squashedLines: string[],
  quote: string,
): { starts: number[]; length: number } {
  const isWhole = (line: string, part: string): boolean => line === part;
  const isInside = (line: string, part: string): boolean =>
    line === part || (part.length >= LEAST_PARTIAL_CHARACTERS && line.includes(part));

  for (const fits of [isWhole, isInside]) {
    for (const parts of readings(quote).filter((reading) => reading.some(Boolean))) {
      const starts = squashedLines.flatMap((_, index) =>
        parts.every((part, offset) => fits(squashedLines[index + offset] ?? '\n', part))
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
