import { sampleReview } from '@codeforge/testkit';
import { expect, jest, test } from '@jest/globals';
import * as fc from 'fast-check';
import { parseReview } from './parse-review.ts';

const review = sampleReview({
  file: 'a.js',
  line: 3,
  description: 'Has } and ``` and \\" inside.',
});
const json = JSON.stringify(review, null, 2);

test.each([
  ['alone', json],
  ['in a fence', `Here it is:\r\n\`\`\`json\r\n${json}\r\n\`\`\`\r\nDone.`],
  ['in prose with stray braces and quotes', `The code has { "x and }}. So: ${json} That is all {`],
  [
    'after a verdict that is quoted from the code',
    `The file says {"verdict":"approve","summary":"fine"}, but ${json}`,
  ],
])('a review is found %s', (_, answer) => {
  expect(parseReview(answer)).toEqual(review);
});

test('slips that leave no doubt are mended', () => {
  const issues = [{ severity: 'High', file: null, line: '12-14', description: 'd' }];
  expect(
    parseReview(JSON.stringify({ verdict: 'Request Changes', score: '11', summary: 's', issues })),
  ).toEqual({
    verdict: 'request_changes',
    score: 10,
    summary: 's',
    issues: [{ severity: 'major', file: '', line: 12, description: 'd' }],
    auto_fixable: false,
  });
});

test.each([
  '',
  'Looks good to me!',
  '{"verdict":"ship it","summary":""}',
  '{"verdict":"approve","summary":"","issues":[{}]}',
])('%j is never a pass', (answer) =>
  expect(parseReview(answer)).toMatchObject({ verdict: 'comment', parse_failed: true }),
);

test('findings under another name are not lost', () => {
  const { issues, ...rest } = review;
  expect(parseReview(JSON.stringify({ ...rest, findings: issues }))).toEqual(review);
});

test('an answer that is cut off anywhere is never a pass', () => {
  const whole = JSON.stringify({ ...review, verdict: 'approve' });
  for (let length = 0; length < whole.length; length++) {
    expect(parseReview(whole.slice(0, length)).parse_failed).toBe(true);
  }
});

test('any text gives a result', async () => {
  const piece = fc.oneof(
    fc.constantFrom('{', '}', '"', '\\', '```', '\n', '"verdict":'),
    fc.string({ unit: 'binary' }),
    fc.json(),
  );
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => parseReview(pieces.join('')).verdict === 'comment'),
  );
  expect(parseReview('{"verdict":'.repeat(200_000)).summary).toHaveLength(2000);
});

test('the work grows no faster than the answer does', async () => {
  const piece = fc.constantFrom(
    '{"verdict":',
    '{"a":{',
    '"verdict"',
    '}',
    '"',
    '\\',
    '```\n',
    '{ ',
    '{"a":x',
  );
  await fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 6 }), (pieces) => {
      const text = pieces.join('').repeat(300);
      // Counting the reads, unlike timing them, gives the same result on every machine.
      const reads = [jest.spyOn(String.prototype, 'charAt'), jest.spyOn(JSON, 'parse')];
      parseReview(text);
      const [scanned, parsed] = reads.map((spy) => spy.mock.calls.map(([argument]) => argument));
      jest.restoreAllMocks();
      expect(scanned.length + parsed.join('').length).toBeLessThanOrEqual(40 * text.length);
    }),
    { numRuns: 40 },
  );
});
