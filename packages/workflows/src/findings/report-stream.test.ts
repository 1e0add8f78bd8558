import { MAX_PARAMETER_CHARACTERS } from '@codeforge/contract';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { rankFindings } from './finding.ts';
import { readReport } from './read-report.ts';
import { ReportStream } from './report-stream.ts';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const ruleOf = (index) => ({
  id: `rule-${index}`,
  shortDescription: { text: `Title ${index}` },
  fullDescription: { text: 'Long. '.repeat(100) },
  help: { text: 'Help. '.repeat(100), markdown: '**Help.** '.repeat(200) },
  defaultConfiguration: { level: 'error' },
  properties: { tags: ['security'], 'security-severity': '9.1' },
});
const resultOf = (line, more) => ({
  message: { text: 'Bad' },
  locations: [
    { physicalLocation: { artifactLocation: { uri: 'a.js' }, region: { startLine: line } } },
  ],
  ...more,
});
// Semgrep writes its results before its rules.
const sarif = (results, rules = []) =>
  JSON.stringify({ runs: [{ results, tool: { driver: { rules } } }], version: '2.1.0' });

async function stream(text, pieceLength = 65_536) {
  const report = new ReportStream();
  for (let at = 0; at < text.length; at += pieceLength)
    await report.write(text.slice(at, at + pieceLength));
  return report.end();
}

test('of a report that is mostly its rule catalogue, only the findings are kept', async () => {
  const results = [resultOf(1, { ruleId: 'rule-499' }), resultOf(2, { ruleIndex: 300 })];
  const text = sarif(results, times(500, ruleOf));
  const kept = await stream(`\uFEFF${text}`);
  expect([text.length > 2 ** 20, kept.length < 2000]).toEqual([true, true]);
  expect(readReport(kept)).toEqual(readReport(text));
  expect(readReport(kept).map(({ title }) => title)).toEqual(['Title 499', 'Title 300']);
});

test("GitLab's long report without findings is a clean scan", async () => {
  const scan = {
    status: 'success',
    primary_identifiers: times(1500, (n) => ({ type: 'semgrep_id', value: `rule-${n}` })),
  };
  expect(
    readReport(await stream(JSON.stringify({ version: '15.1.4', vulnerabilities: [], scan }))),
  ).toEqual([]);
});

test('a report gives the same findings streamed as whole, however it is cut, and also twice', async () => {
  const text = fc.string({ unit: 'binary', maxLength: 8 });
  const vulnerability = fc.record({
    name: text,
    description: text,
    severity: fc.constantFrom('High', 'Low', null),
    identifiers: fc.array(fc.record({ value: text }), { maxLength: 2 }),
    location: fc.record({ file: text, start_line: fc.nat() }),
    details: fc.jsonValue({ maxDepth: 2 }),
  });
  const reports = fc.array(vulnerability, { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(reports, fc.integer({ min: 1, max: 40 }), async (vulnerabilities, length) => {
      const report = JSON.stringify({ vulnerabilities }, null, 1);
      const kept = await stream(report, length);
      expect(readReport(kept)).toEqual(rankFindings(readReport(report)));
      expect(await stream(kept)).toBe(kept);
    }),
    { numRuns: 50 },
  );
});

test('lesser findings give way to severe ones, and are counted', async () => {
  const lesser = times(3000, (line) =>
    resultOf(line, { level: 'note', message: { text: 'x'.repeat(200) } }),
  );
  const kept = await stream(sarif([...lesser, resultOf(1, { ruleId: 'last', level: 'error' })]));
  const { omitted, findings } = JSON.parse(kept);
  expect(kept.length).toBeLessThanOrEqual(MAX_PARAMETER_CHARACTERS);
  expect(findings[0]).toMatchObject({ rule: 'last', detail: 'Bad' });
  expect([omitted > 0, omitted + findings.length]).toEqual([true, 3001]);
});

const clean = sarif([]);

test.each([
  ['is empty', '', 'not JSON'],
  ['is a web page', '<html>', 'not JSON'],
  ['is cut short', clean.slice(0, -1), 'cut short'],
  ['is followed by a second one', `${clean}\n${sarif([resultOf(1)])}`, 'not JSON'],
  ['is followed by an error', `${clean}\nfailed`, 'not JSON'],
  ['is nested without end', '['.repeat(100_000), 'not JSON'],
  ['is of another kind', '{"results": []}', 'neither SARIF'],
  ['has no results', clean.replace('"results":[],', ''), 'results: field is required'],
  [
    'tells of a failed scan',
    '{"vulnerabilities": [], "scan": {"status": "failure"}}',
    'scan failed',
  ],
  [
    'tells of one failure among many invocations',
    clean.replace(
      '"results"',
      `"invocations":[${'{},'.repeat(150)}{"executionSuccessful":false}],$&`,
    ),
    'scan failed',
  ],
  [
    'has more severe findings than fit',
    sarif(
      times(1500, (line) => resultOf(line, { level: 'error', message: { text: 'x'.repeat(300) } })),
    ),
    'has 1500 high or critical findings',
  ],
])('a report that %s is never a clean scan', async (_, text, problem) => {
  await expect(stream(text)).rejects.toThrow(problem);
});

test('a report past 50 MB is refused before it is parsed', async () => {
  await expect(new ReportStream().write('x'.repeat(50 * 2 ** 20 + 1))).rejects.toThrow(
    'limit of 50 MB',
  );
});
