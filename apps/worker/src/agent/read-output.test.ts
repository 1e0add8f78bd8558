import { TooCostlyError } from '@codeforge/runtime/basics';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { readOutput, readOutputBounded } from './read-output.ts';

test('a pattern that backtracks is stopped, and the next answer is read', async () => {
  const answer = JSON.stringify(`${'a'.repeat(60)}!`);
  const schema = { type: 'string', pattern: '^(a+)+$' };
  const error = await readOutputBounded(answer, schema).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TooCostlyError);
  expect(error.message).toMatch(/backtracks/);
  expect(await readOutputBounded('"aaa"', schema)).toEqual({ output: 'aaa' });
});

test('a slip whose meaning is certain is repaired, and an answer that is cut short is not', () => {
  expect(readOutput("{'ids': [1, 2,],}", {})).toEqual({ output: { ids: [1, 2] } });
  expect(readOutput('{"ids": [1, 2', {}).fault).toMatch(/not JSON/);
});

test('any JSON value is read as it was written, bare or fenced', async () => {
  await fc.assert(
    fc.property(fc.jsonValue(), fc.boolean(), (value, isFenced) => {
      const json = JSON.stringify(value, null, 1);
      const answer = isFenced ? `Done.\r\n\`\`\`json\r\n${json}\r\n\`\`\`\r\n` : json;
      expect(JSON.stringify(readOutput(answer, {}).output, null, 1)).toBe(json);
    }),
    { numRuns: 20 },
  );
});

test.each(['', 'yes', '1e999', String.raw`{"\u0000": 1}`])('%j is no output', (answer) => {
  expect(readOutput(answer, {}).fault).toMatch(/not JSON/);
});

test('a tuple in the style of draft 7 needs no "$schema"', () => {
  const schema = { type: 'array', items: [{ type: 'string' }] };
  expect([readOutput('["a"]', schema), readOutput('[1]', schema)]).toEqual([
    { output: ['a'] },
    { fault: 'output/0 must be string' },
  ]);
});
