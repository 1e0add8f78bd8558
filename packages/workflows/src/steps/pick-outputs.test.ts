import { TooCostlyError } from '@codeforge/runtime/basics';
import { expect, test } from '@jest/globals';
import { pickOutputs, pickOutputsBounded } from './pick-outputs.ts';

const ANSWER = '[{"id": 1234567890123456789, "title": "a b"}, {"id": 2.50, "title": "C"}]';

test.each([
  ['$[0].id', '1234567890123456789'],
  ['$[1].id', 2.5],
  ['$[2].id', null],
  ['$[*].title', ['a b', 'C']],
  ["$[?match(@.title, '([a-z]+ ?)+')].title", ['a b']],
])('%s gives %j', async (path, value) => {
  expect(await pickOutputsBounded({ value: path }, ANSWER)).toEqual({ value });
});

test.each([
  ['$.a', '<html>', 'the answer is not JSON'],
  ['$[', '[]', 'outputs.value: '],
  ['$[0,0]', JSON.stringify(['x'.repeat(600_000)]), 'limit of 1 MB'],
])('%s is refused with its cause', (path, answer, problem) => {
  expect(() => pickOutputs({ value: path }, answer)).toThrow(problem);
});

test('a pattern that backtracks is stopped', async () => {
  const answer = JSON.stringify([{ title: `${'a'.repeat(80)}!` }]);
  const picking = pickOutputsBounded({ value: "$[?match(@.title, '([a-z]+ ?)+')]" }, answer);
  await expect(picking).rejects.toThrow(TooCostlyError);
});
