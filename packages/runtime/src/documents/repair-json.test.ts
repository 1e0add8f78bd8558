import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { repairJson } from './repair-json.ts';

test.each([
  ['{"a": [1, 2,],}', { a: [1, 2] }],
  ["{'a': 'it\\'s \"b\"'}", { a: 'it\'s "b"' }],
  ['{a: "b"}', { a: 'b' }],
  ['{“a”: “b”}', { a: 'b' }],
  ['{"a": "one\ntwo\tthree"}', { a: 'one\ntwo\tthree' }],
  ['{"a": "the "x" key"}', { a: 'the "x" key' }],
  ['{"a": 1\n "b": 2}', { a: 1, b: 2 }],
  ['{"a": "http://x", // why\n /* and */ "b": 2}', { a: 'http://x', b: 2 }],
  ['{"a": True, "b": False, "c": None, "d": "None"}', { a: true, b: false, c: null, d: 'None' }],
])('%j is repaired', (answer, value) => expect(JSON.parse(repairJson(answer))).toEqual(value));

test.each([
  '',
  'Looks good',
  '{"a": [1, 2',
  '{"a": "b',
  '{"a": [1, ...]}',
  '{"a": }',
  '{"a": undefined}',
  '{"a": 1}\n{"a": 2}',
  '{"a": "b" + "c"}',
  String.raw`{"a": "\d+"}`,
])('%j would need a guess, and is not repaired', (answer) => {
  expect(repairJson(answer)).toBeUndefined();
});

const objects = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 }), { minKeys: 1 });

test('a trailing comma never changes what is read', async () => {
  await fc.assert(
    fc.property(objects, (value) => {
      const json = JSON.stringify(value);
      const repaired = repairJson(`${json.slice(0, -1)},}`) ?? json;
      expect(JSON.parse(repaired)).toEqual(JSON.parse(json));
    }),
  );
});

test('an answer that is cut short is never completed', async () => {
  await fc.assert(
    fc.property(objects, fc.nat(), (value, at) => {
      const json = JSON.stringify(value);
      expect(repairJson(json.slice(0, at % json.length))).toBeUndefined();
    }),
    { numRuns: 1000 },
  );
});
