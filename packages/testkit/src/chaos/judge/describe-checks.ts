import { describe, expect, test } from '@jest/globals';
import { judge, type Checks } from './check.ts';

/** `broken` has the changes that must fail each check, and `excused` those that must fail none. */
export function describeChecks<Evidence>(
  subject: string,
  checks: Checks<Evidence>,
  passing: Evidence,
  broken: Record<string, Record<string, Partial<Evidence>>>,
  excused: Record<string, Partial<Evidence>> = {},
): void {
  describe(`the checks of ${subject}`, () => {
    test('every check has a case that fails it', () => {
      const covered = Object.keys(broken).filter(
        (name) => Object.keys(broken[name] ?? {}).length > 0,
      );
      expect(covered.toSorted()).toEqual(Object.keys(checks).toSorted());
    });

    test.each(Object.entries({ 'a run that went well': {}, ...excused }))(
      '%s passes',
      (_, change) => {
        expect(judge(checks, { ...passing, ...change })).toEqual([]);
      },
    );

    const cases = Object.entries(broken).flatMap(([name, changes]) =>
      Object.entries(changes).map(([what, change]) => [what, name, change] as const),
    );
    test.each(cases)('%s fails "%s"', (_, name, change) => {
      expect(judge(checks, { ...passing, ...change })).toContainEqual(
        expect.stringMatching(`^${name}: `),
      );
    });
  });
}
