import { isDeepStrictEqual } from 'node:util';

/** Maps each guarantee's name to a function that lists the ways in which it was broken. */
export type Checks<Evidence> = Record<string, (evidence: Evidence) => string[]>;

export function compare(actual: unknown, wanted: unknown): string[] {
  return isDeepStrictEqual(actual, wanted)
    ? []
    : [`${JSON.stringify(actual)}, not ${JSON.stringify(wanted)}`];
}

export function judge<Evidence>(checks: Checks<Evidence>, evidence: Evidence): string[] {
  return Object.entries(checks).flatMap(([name, check]) =>
    check(evidence).map((problem) => `${name}: ${problem}`),
  );
}
