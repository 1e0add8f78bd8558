import { CodeForgeError } from '@codeforge/runtime/basics';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { rankFindings } from './finding.ts';
import { readReport } from './read-report.ts';

const rules = [
  {
    id: 'sql',
    shortDescription: { text: 'SQL injection' },
    properties: { 'security-severity': '9.0' },
  },
  {
    id: 'path',
    defaultConfiguration: { level: 'error' },
    messageStrings: { m: { text: 'From {0}' } },
  },
];
const sarif = (results, more) => ({
  version: '2.1.0',
  runs: [
    { tool: { driver: { rules }, extensions: [{ rules: rules.toReversed() }] }, results, ...more },
  ],
});
const at = (artifactLocation) => [
  { physicalLocation: { artifactLocation, region: { startLine: 4 } } },
];
const message = { text: 'Bad' };
const read = (report) => readReport(JSON.stringify(report));

test.each([
  [
    { ruleId: 'sql', level: 'note' },
    { severity: 'critical', title: 'SQL injection' },
  ],
  [{ ruleId: 'sql', properties: { 'security-severity': 6.9 } }, { severity: 'medium' }],
  [{ ruleId: 'x', properties: { 'security-severity': 'HIGH' } }, { severity: 'high' }],
  [{ ruleId: 'x' }, { severity: 'medium', title: 'Bad', file: '' }],
  [
    { ruleIndex: 1, message: { id: 'm', arguments: ['argv'] } },
    { rule: 'path', severity: 'high', detail: 'From argv' },
  ],
  [{ rule: { index: 1, toolComponent: { index: 0 } } }, { rule: 'sql' }],
  [
    { locations: at({ uri: 'file:///build/src/caf%C3%A9%20100%.js' }) },
    { file: 'src/café 100%.js', line: 4 },
  ],
  [{ locations: at({ index: 0 }) }, { file: 'src/a.cs' }],
  [{ suppressions: [{ status: 'rejected' }] }, { title: 'Bad' }],
])('the SARIF result %j reads as %j', (result, finding) => {
  const more = {
    originalUriBaseIds: { SRCROOT: { uri: 'file:///build/' } },
    artifacts: [{ location: { uri: '.\\src\\a.cs' } }],
  };
  expect(read(sarif([{ message, ...result }], more))).toMatchObject([finding]);
});

test('results that passed, are gone or were suppressed are no findings', () => {
  const closed = [
    { kind: 'pass' },
    { baselineState: 'absent' },
    { suppressions: [{ kind: 'inSource' }] },
  ];
  expect(read(sarif(closed.map((result) => ({ message, ...result }))))).toEqual([]);
});

test("GitLab's report is read with a byte order mark, and a finding that it repeats counts once", () => {
  const one = {
    message: 'Eval',
    identifiers: [{ value: 'B307' }],
    location: { file: 'a.py', start_line: 2 },
  };
  const vulnerabilities = [
    { ...one, severity: 'Low' },
    {},
    { ...one, severity: 'High', solution: 'Parse it' },
  ];
  expect(rankFindings(readReport(`\uFEFF${JSON.stringify({ vulnerabilities })}`))).toMatchObject([
    { rule: 'B307', severity: 'high', file: 'a.py', line: 2, title: 'Eval', detail: 'Parse it' },
    { severity: 'unknown' },
  ]);
});

test.each([
  ['neither SARIF', { results: [] }],
  ['runs.0.results: field is required', sarif(undefined)],
  ['holds no scan', { version: '2.1.0', runs: [] }],
  ['must be 2.1.0', { ...sarif([]), version: '1.0.0' }],
  ['its scan failed', sarif([], { invocations: [{ executionSuccessful: false }] })],
  ['its scan failed', { vulnerabilities: [], scan: { status: 'failure' } }],
  ['vulnerabilities', { vulnerabilities: null }],
])('a report is refused with %j', (problem, report) => expect(() => read(report)).toThrow(problem));

test('any result is read as one finding, or is refused with a reason', async () => {
  const field = fc.constantFrom(
    'ruleId',
    'ruleIndex',
    'rule',
    'level',
    'message',
    'locations',
    'properties',
  );
  const outcome = (result) => {
    try {
      return read(sarif([{ message, ...result }])).length;
    } catch (error) {
      return error instanceof CodeForgeError ? 1 : error;
    }
  };
  await fc.assert(
    fc.property(fc.dictionary(field, fc.jsonValue({ maxDepth: 2 }), { maxKeys: 2 }), (result) =>
      expect(outcome(result)).toBe(1),
    ),
    { numRuns: 300 },
  );
});
