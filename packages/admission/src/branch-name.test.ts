import { BranchName } from '@codeforge/contract';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { branchName, isTaskBranch } from './branch-name.ts';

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

test("under a prefix that people use too, only a task's branch counts as ours", () => {
  const own = branchName({ id: '77a2ffbd-0000', prompt: 'Add a cart' }, 'feature/');
  const branches = [own, 'codeforge/fix', 'feature/add-a-cart', 'other/cart-77a2ffbd'];
  expect(branches.filter((branch) => isTaskBranch(branch, 'feature/'))).toEqual([
    'feature/add-a-cart-77a2ffbd',
    'codeforge/fix',
  ]);
});
