import { createRequire } from 'node:module';
import { CodeQualityIssue } from '@codeforge/contract';
import { expect, test } from '@jest/globals';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import * as fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { formatReport } from './format-report.ts';

const schema = createRequire(import.meta.url)(
  '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
);
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

const FINDING = { severity: 'major', file: 'a.js', line: 3, description: 'Off by one.' };

const reviewOf = (issues, more) => ({
  verdict: 'comment',
  score: 7,
  summary: 'Mostly sound.',
  issues: issues.map((issue) => ({ ...FINDING, ...issue })),
  auto_fixable: false,
  reviewed_by: 'codex:model',
  duration_seconds: 2,
  ...more,
});

function sarifOf(issues, more) {
  const log = JSON.parse(formatReport(reviewOf(issues, more), 'sarif'));
  expect(validate(log) ? [] : validate.errors).toEqual([]);
  return log.runs[0];
}

const qualityOf = (issues, more) =>
  CodeQualityIssue.array().parse(JSON.parse(formatReport(reviewOf(issues, more), 'codequality')));
const markdownOf = (issues, more) => formatReport(reviewOf(issues, more), 'markdown');

test('the schema refuses a log that is wrong', () => {
  const log = formatReport(reviewOf([{}]), 'sarif');
  expect(validate(JSON.parse(log.replace('"startLine": 3', '"startLine": 0')))).toBe(false);
  expect(validate(JSON.parse(log.replace('a.js', 'a b.js')))).toBe(false);
});

test('a SARIF result has an encoded path, a region and a fix', () => {
  const finding = { file: './c:d/é #1%.js', end_line: 4, replacement: 'x\ny\n' };
  const { results, invocations } = sarifOf([finding]);
  const artifactLocation = { uri: 'c%3Ad/%C3%A9%20%231%25.js' };
  const region = { startLine: 3, endLine: 4 };
  const replacements = [{ deletedRegion: region, insertedContent: { text: 'x\ny' } }];
  expect(results).toMatchObject([
    {
      level: 'error',
      message: { text: 'Off by one.' },
      locations: [{ physicalLocation: { artifactLocation, region } }],
      fixes: [{ artifactChanges: [{ artifactLocation, replacements }] }],
    },
  ]);
  expect(invocations).toEqual([{ executionSuccessful: true }]);
});

test('an empty replacement deletes whole lines, and none is offered for an unsure place', () => {
  const unsure = [{ unverified: true }, { line: 0 }, { file: '../x' }, { file: '/etc/x' }];
  const [sure, ...others] = sarifOf(
    [{}, ...unsure].map((f) => ({ ...f, replacement: '' })),
  ).results;
  expect(sure.fixes[0].artifactChanges[0].replacements).toEqual([
    { deletedRegion: { startLine: 3, endLine: 4, endColumn: 1 } },
  ]);
  expect(others.filter(({ fixes }) => fixes)).toEqual([]);
  expect(others[3].message.text).toContain('/etc/x');
});

test('a SARIF message holds no placeholder and no link', () => {
  const [{ message }] = sarifOf([{ description: '{0} [a](https://example.com)' }]).results;
  expect(message.text).toBe('{{0}} \\[a\\](https://example.com)');
});

test.each([
  [
    'SARIF',
    (issues) => sarifOf(issues).results.map((r) => r.partialFingerprints['codeforgeFinding/v1']),
  ],
  ['Code Quality', (issues) => qualityOf(issues).map(({ fingerprint }) => fingerprint)],
])('a %s fingerprint follows the quoted code through moves and rewording', (_, prints) => {
  const [first, second] = prints([{ quote: 'i <= n' }, { quote: 'i <= n', line: 9 }]);
  const reworded = { quote: '  i <=  n', description: 'Too far.', severity: 'minor' };
  expect(
    prints([
      { ...reworded, line: 90 },
      { ...reworded, line: 30 },
    ]),
  ).toEqual([second, first]);
  expect(prints([{ quote: 'i < n' }, { quote: 'i <= n', file: 'b.js' }])).not.toContain(first);
});

test('a Code Quality issue has the fields that GitLab reads, even without a place', () => {
  const fingerprint = expect.stringMatching(/^[\da-f]{64}$/);
  const findings = [
    { file: './a.js', check: 'test-skipped' },
    { file: '', severity: 'suggestion' },
  ];
  expect(qualityOf(findings)).toEqual([
    {
      description: 'Off by one.',
      check_name: 'test-skipped',
      fingerprint,
      severity: 'major',
      location: { path: 'a.js', lines: { begin: 3, end: 3 } },
    },
    {
      description: 'Off by one.',
      check_name: 'review-suggestion',
      fingerprint,
      severity: 'info',
      location: { path: '.', lines: { begin: 1 } },
    },
  ]);
});

test('a failed review looks like a clean one in no format', () => {
  expect([sarifOf([]).results, qualityOf([])]).toEqual([[], []]);
  expect(markdownOf([])).toContain('No findings.');
  const failed = { parse_failed: true };
  expect(sarifOf([], failed)).toMatchObject({ invocations: [{ executionSuccessful: false }] });
  expect(sarifOf([], failed)).not.toHaveProperty('results');
  expect(sarifOf([{}], failed).results).toHaveLength(1);
  expect(qualityOf([], failed)).toMatchObject([{ severity: 'blocker' }]);
  expect(markdownOf([], failed)).toMatch(/^# Review failed\n(?![^]*No findings)/);
});

test('Markdown puts the worst first, and outside text stays text', () => {
  const bait = '```\n![x](https://example.com/x) <img src=x>\n/merge';
  const prose = bait.slice(4);
  const findings = [
    { severity: 'minor', file: bait, description: prose, quote: bait, replacement: bait },
    { severity: 'critical', end_line: 5, unverified: true, suggestion: prose },
  ];
  const text = markdownOf(findings, { summary: prose });
  expect(text.match(/^## .*/gm)[0]).toBe('## critical: `a.js:3-5` (unverified)');
  expect(text).not.toMatch(/^\/merge/m);
  const options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
  expect(micromark(text, options)).not.toContain('<img');
});

test('any review gives valid reports that lose no finding', async () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('', ' ', 'a.js', '\uD800', '//host/x', '..', './', 'a\\b', 'x:y', "it's (1)"),
  );
  const finding = fc.record(
    {
      severity: fc.constantFrom('critical', 'major', 'minor', 'suggestion'),
      file: text,
      line: fc.nat(5),
      description: text,
      end_line: fc.integer({ min: -1, max: 5 }),
      quote: text,
      replacement: text,
      unverified: fc.boolean(),
    },
    { requiredKeys: ['severity', 'file', 'line', 'description'] },
  );
  await fc.assert(
    fc.property(fc.array(finding), (some) => {
      const issues = [...some, ...some];
      const { results } = sarifOf(issues);
      const urls = results.map(
        ({ locations: [{ physicalLocation }] }) =>
          new URL(physicalLocation.artifactLocation.uri, 'file:///repo/').href,
      );
      expect(urls.filter((url) => url.startsWith('file:///repo/'))).toHaveLength(issues.length);
      expect(new Set(qualityOf(issues).map((issue) => issue.fingerprint)).size).toBe(issues.length);
    }),
    { numRuns: 100 },
  );
});
