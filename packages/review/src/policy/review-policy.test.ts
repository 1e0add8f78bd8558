import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { readPolicy } from './review-policy.ts';

const SAMPLE = `review:
  ignore:
    - docs
    - "*.snap"
    - ./gen/**
    - "!vendor/ours/"
    - "!docs/api.md"
  instructions:
    - Write to the café team in French.
    - paths: migrations/
      text: Check the locks.
    - paths: ["*.tsx", "!legacy"]
      text: |
        Check the labels.
  min_severity: Minor
  block_on: critical
  approve: no
  cli: codex
  model: 4.10
  second_opinion:
    cli: claude-code
`;
const DEFAULTS = { minSeverity: 'suggestion', mayApprove: true };

const read = (text) => readPolicy(Buffer.from(text));
const settingsOf = ({ policy }) => JSON.parse(JSON.stringify(policy));

test.each([
  ['UTF-8', Buffer.from(SAMPLE)],
  ['a mark and CRLF', Buffer.from(`\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(SAMPLE, 'utf16le').swap16()],
])('every setting is read from a file in %s', (_, bytes) => {
  const result = readPolicy(bytes);
  expect(result.problems).toEqual([]);
  expect(settingsOf(result)).toEqual({
    minSeverity: 'minor',
    blockOn: 'critical',
    mayApprove: false,
    cli: 'codex',
    model: '4.10',
    secondOpinion: { cli: 'claude-code' },
  });
  expect(result.policy.instructionsFor([])).toEqual(['Write to the café team in French.']);
});

test.each([undefined, '', '# nothing\n', '---\n', 'review:\n', 'review:\n  model:\n  cli: ~\n'])(
  'a file that says nothing gives the defaults: %j',
  (text) => {
    const result = text === undefined ? readPolicy(undefined) : read(text);
    expect([settingsOf(result), result.problems]).toEqual([DEFAULTS, []]);
  },
);

test('globs add to the defaults, and "!" takes a path back even inside an ignored folder', () => {
  const { isIgnored } = read(SAMPLE).policy;
  const ignored = [
    'a/yarn.lock',
    'x.min.js',
    'vendor/x/y.go',
    'a/docs/b.md',
    'a/b.snap',
    'gen/a/b',
  ];
  const reviewed = ['a.ts', 'vendor/ours/y.go', 'docs/api.md', 'a/gen/b', 'Vendor/x', 'docs.ts'];
  expect([...ignored, ...reviewed].filter(isIgnored)).toEqual(ignored);
});

test('the policy file cannot be ignored', () => {
  const { isIgnored } = read('review:\n  ignore: "*"').policy;
  expect(['.codeforge.yml', 'other.yml'].filter(isIgnored)).toEqual(['other.yml']);
});

test('instructions go with their paths', () => {
  const { instructionsFor } = read(SAMPLE).policy;
  expect(instructionsFor(['db/migrations/1.sql', 'legacy/a.tsx']).slice(1)).toEqual([
    'Check the locks.',
  ]);
  expect(instructionsFor(['ui/a.tsx']).slice(1)).toEqual(['Check the labels.']);
  expect(read('review:\n  instructions: Be brief.').policy.instructionsFor(['a'])).toEqual([
    'Be brief.',
  ]);
});

test.each([
  ['true', {}],
  ['false', false],
  ['{model: o9}', { model: 'o9' }],
])('second_opinion may be %s', (text, expected) => {
  expect(read(`review:\n  second_opinion: ${text}`).policy.secondOpinion).toEqual(expected);
});

test.each([
  ['  block_on: high', /^line 3: review.block_on: must be one of critical, .*never$/],
  ['  aprove: true', /^line 3: review.aprove: unknown key; the keys here are ignore, /],
  ['  model: --yolo', /^line 3: review.model: is not a model name$/],
  ['  instructions:\n    - a\n    - paths: b', /^line 5: review.instructions\[1\].text: must be/],
  ['  second_opinion:\n    cli: vim', /^line 4: review.second_opinion.cli: must be one of/],
  ['  ignore:\n    - *.snap', /^line 4: .*needs quotes$/],
  ['  ignore:\n    - **/gen', /^line 4: .*needs quotes$/],
  ['  ignore:\n    - !vendor/ours\n', /^line 4: .*needs quotes$/],
  ['  ignore:\n    - !*.lock\n', /^line 4: .*needs quotes$/],
  ['  ignore: "*.{a,b}"', /^line 3: review.ignore\[0\]: braces are not expanded/],
  ['  ignore: “*.snap”', /^line 3: review.ignore\[0\]: begins with a curly quote/],
  ['  approve: true', /^line 3: .*unique/],
  ['\tcli: codex', /^line 3: Tabs/],
  ['\u00A0 cli: codex', /^line 3: .*no-break space/],
  [`# ${'x'.repeat(65_536)}`, /^line 1: .*64 KB/],
])('fault %# is named by line, and gives all the defaults', (fault, problem) => {
  const result = read(`review:\n  approve: false\n${fault}`);
  expect(result.problems).toEqual([expect.stringMatching(problem)]);
  expect(settingsOf(result)).toEqual(DEFAULTS);
});

test('a legacy code page is refused at the line that shows it', () => {
  expect(readPolicy(Buffer.from(SAMPLE, 'latin1')).problems).toEqual([
    'line 9: the file is not valid UTF-8 text; save it as UTF-8',
  ]);
});

test('an unknown top-level key is reported, and the rest holds', () => {
  const { policy, problems } = read('review:\n  approve: false\nignore: x');
  expect(problems).toEqual([
    'line 3: ignore: unknown key; settings go under "review:", "task:" or "verify:"',
  ]);
  expect(policy.mayApprove).toBe(false);
});

test('at most ten problems are named, those that void the file first', () => {
  const keys = Array.from({ length: 20 }, (_, index) => `k${index}: 1\n`).join('');
  const { problems } = read(`${keys}review:\n  cli: vim`);
  expect(problems).toHaveLength(10);
  expect(problems[0]).toMatch(/^line 22: review.cli/);
});

test('aliases work, while bombs, cycles and deep nests are only problems', () => {
  const shared = read('review:\n  ignore: &g [a]\n  instructions: [{paths: *g, text: t}]');
  expect(shared.policy.instructionsFor(['a'])).toEqual(['t']);
  const levels = Array.from(
    { length: 10 },
    (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`,
  );
  const bomb = `k0: &k0 [x]\n${levels.join('\n')}\nreview: {ignore: *k10}`;
  for (const text of [bomb, 'review: &r {<<: *r}', 'review: &r {ignore: *r}', '['.repeat(60_000)]) {
    const result = read(text);
    expect(result.problems).toEqual([expect.stringMatching(/^line 1: /)]);
    expect(settingsOf(result)).toEqual(DEFAULTS);
  }
});

test('odd names match like any other, and absurd ones escape neither review nor instructions', () => {
  const { isIgnored, instructionsFor } = read(SAMPLE).policy;
  for (const name of [
    '...',
    ' ',
    'a\nb',
    'a\\b',
    '__proto__',
    'constructor',
    'C:',
    '!x',
    '#',
    '*',
  ]) {
    expect([name, `${name}/a`, `${name}/yarn.lock`].map(isIgnored)).toEqual([false, false, true]);
  }
  const deep = `vendor/${'a/'.repeat(100_000)}x`;
  expect(isIgnored(deep)).toBe(false);
  expect(instructionsFor([deep])).toHaveLength(3);
});

test('no damage to a file makes the reader throw', async () => {
  const place = fc.nat(SAMPLE.length);
  const junk = fc.string({
    unit: fc.constantFrom(...'[]{}:-*&!"\'|>?#\\ \n\0a'.split('')),
    maxLength: 6,
  });
  await fc.assert(
    fc.property(place, fc.nat(8), junk, (at, cut, text) => {
      const { policy, problems } = read(SAMPLE.slice(0, at) + text + SAMPLE.slice(at + cut));
      expect(problems.filter((problem) => !/^line [1-9]\d*: \S/.test(problem))).toEqual([]);
      expect(typeof policy.isIgnored('docs/a.md')).toBe('boolean');
    }),
    { numRuns: 300 },
  );
});
