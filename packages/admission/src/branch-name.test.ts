import { BranchName } from '@codeforge/contract';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { branchName } from './branch-name.ts';

const id = '77a2ffbd-11b6-4654-9325-89306d55bc89';

test.each([
  ['Fix the failing tests in the auth module', 'fix-the-failing-tests-in'],
  ["Don't drop Café orders!", 'dont-drop-cafe-orders'],
  ['버그 수정', 'task'],
])('%j is worked on in codeforge/%s-…', (prompt, words) => {
  expect(branchName({ id, prompt })).toBe(`codeforge/${words}-77a2ffbd`);
});

test('any prompt gives a name that git takes', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (prompt) => {
      expect(BranchName.safeParse(branchName({ id, prompt })).success).toBe(true);
    }),
  );
});
