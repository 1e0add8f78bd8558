import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { applyPolicy, instructionsFor, matchRules } from './apply-policy.ts';
import { DEFAULT_POLICY, readPolicy } from './review-policy.ts';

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
const DEFAULTS = { ignore: [], instructions: [], minSeverity: 'suggestion', mayApprove: true };

const read = (text) => readPolicy(Buffer.from(text));
const settingsOf = ({ policy }) => JSON.parse(JSON.stringify(policy));
const ignoredBy = ({ policy }, paths) => [...matchRules(policy, paths).ignored];
const instructionsOf = ({ policy }, paths) => instructionsFor(matchRules(policy, paths), paths);

test.each([
  ['UTF-8', Buffer.from(SAMPLE)],
  ['a mark and CRLF', Buffer.from(`\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(SAMPLE, 'utf16le').swap16()],
])('every setting is read from a file in %s', (_, bytes) => {
  const result = readPolicy(bytes);
  expect(result.problems).toEqual([]);
  expect(settingsOf(result)).toEqual({
    ignore: ['docs', '*.snap', './gen/**', '!vendor/ours/', '!docs/api.md'],
    instructions: [
      { paths: [], text: 'Write to the café team in French.' },
      { paths: ['migrations/'], text: 'Check the locks.' },
      { paths: ['*.tsx', '!legacy'], text: 'Check the labels.' },
    ],
    minSeverity: 'minor',
    blockOn: 'critical',
    mayApprove: false,
    cli: 'codex',
    model: '4.10',
    secondOpinion: { cli: 'claude-code' },
  });
  expect(instructionsOf(result, [])).toEqual(['Write to the café team in French.']);
});

test.each(['', '# nothing\n', '---\n', 'review:\n', 'review:\n  model:\n  cli: ~\n'])(
  'a file that says nothing gives the defaults: %j',
  (text) => {
    const result = read(text);
    expect(result.policy).toEqual(DEFAULT_POLICY);
    expect([settingsOf(result), result.problems]).toEqual([DEFAULTS, []]);
  },
);

test('globs add to the defaults, and "!" takes a path back even inside an ignored folder', () => {
  const ignored = [
    'a/yarn.lock',
    'x.min.js',
    'vendor/x/y.go',
    'a/docs/b.md',
    'a/b.snap',
    'gen/a/b',
  ];
  const reviewed = ['a.ts', 'vendor/ours/y.go', 'docs/api.md', 'a/gen/b', 'Vendor/x', 'docs.ts'];
  expect(ignoredBy(read(SAMPLE), [...ignored, ...reviewed])).toEqual(ignored);
});

test('a dash with nothing after it is skipped', () => {
  expect(read('review:\n  ignore:\n  - a\n  - # b\n  instructions:\n  -\n  - t')).toMatchObject({
    policy: { ignore: ['a'], instructions: [{ text: 't' }] },
    problems: [],
  });
});

test('the policy file cannot be ignored', () => {
  const paths = ['.codeforge.yml', '.codeforge.yaml', 'other.yml'];
  expect(ignoredBy(read('review:\n  ignore: "*"'), paths)).toEqual(['other.yml']);
});

test('instructions go with their paths', () => {
  expect(instructionsOf(read(SAMPLE), ['db/migrations/1.sql', 'legacy/a.tsx']).slice(1)).toEqual([
    'Check the locks.',
  ]);
  expect(instructionsOf(read(SAMPLE), ['ui/a.tsx']).slice(1)).toEqual(['Check the labels.']);
  expect(instructionsOf(read('review:\n  instructions: Be brief.'), ['a'])).toEqual(['Be brief.']);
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
  ['  approve: true', /^line 3: this key is given twice/],
  ['\tcli: codex', /^line 3: is indented with a tab/],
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
    'line 3: ignore: unknown key; settings go under "review:", "task:", "environment:" or "verify:"',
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
  expect(instructionsOf(shared, ['a'])).toEqual(['t']);
  const levels = Array.from(
    { length: 10 },
    (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`,
  );
  const bomb = `k0: &k0 [x]\n${levels.join('\n')}\nreview: {ignore: *k10}`;
  for (const text of [bomb, 'review: &r {<<: *r}', 'review: &r {ignore: *r}', '['.repeat(60_000)]) {
    const result = read(text);
    expect(result.problems).toEqual([expect.stringMatching(/^line \d+: .* than the limit of/)]);
    expect(settingsOf(result)).toEqual(DEFAULTS);
  }
});

test('odd names match like any other, and absurd ones escape neither review nor instructions', () => {
  const sample = read(SAMPLE);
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
    const lock = `${name}/yarn.lock`;
    expect(ignoredBy(sample, [name, `${name}/a`, lock])).toEqual([lock]);
  }
  const deep = `vendor/${'a/'.repeat(100_000)}x`;
  expect(ignoredBy(sample, [deep])).toEqual([]);
  expect(instructionsOf(read(SAMPLE), [deep])).toHaveLength(3);
});

test('a glob that takes too long is set aside with a note, and nothing escapes the review', async () => {
  const costly = `${'**/a/'.repeat(14)}b`;
  const { policy } = read(
    `review:\n  ignore: [docs, "${costly}"]\n  instructions: [{paths: x, text: t}]`,
  );
  const deep = Array.from({ length: 50 }, (_, index) => `${'a/'.repeat(38)}c${index}`);
  const applied = await applyPolicy(policy, ['docs/a.md', 'yarn.lock', ...deep]);
  expect(applied.notes).toEqual([expect.stringContaining('a glob takes too long to match')]);
  expect([...applied.ignored]).toEqual(['yarn.lock']);
  expect(instructionsFor(applied, ['docs/a.md'])).toEqual(['t']);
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
      expect(ignoredBy({ policy }, ['docs/a.md', '.codeforge.yml'])).not.toContain(
        '.codeforge.yml',
      );
    }),
    { numRuns: 300 },
  );
});
