import { MAX_REPORT_MB, routes } from '@codeforge/contract';
import { KB, MB, asJson, fill, times, type CostlyBody, type Payload } from './costly-body.ts';
import { gzipped } from './document-bodies.ts';

const LARGEST = MAX_REPORT_MB * MB - 64 * KB;

/** Repeats an item until the list is nearly as large as a report may be. */
function manyOf(item: object): object[] {
  return times(Math.floor(LARGEST / (JSON.stringify(item).length + 1)), () => item);
}

function sarif(rules: object[], results: object[]): object {
  return { version: '2.1.0', runs: [{ tool: { driver: { name: 'scanner', rules } }, results }] };
}

const RULE = { id: 'a', help: { text: fill('Escape it. ', 2500), markdown: fill('*a* ', 2500) } };
const RESULT = {
  ruleId: 'a',
  level: 'error',
  message: { text: 'Escape it.' },
  locations: [
    { physicalLocation: { artifactLocation: { uri: 'a.js' }, region: { startLine: 1 } } },
  ],
};
const VULNERABILITY = {
  name: 'Injection',
  severity: 'Low',
  description: fill('Escape it. ', 1000),
  identifiers: [{ value: 'a' }],
  location: { file: 'a.js', start_line: 1 },
};

/** Lists runs of `sast-fix` whose reports are as large as they may be. */
export function listReportBodies(repo_url: string): CostlyBody[] {
  const params = { repo_url, provider_key: 'github', test_command: 'true' };
  const run = (report: object): Payload =>
    asJson({ params: { ...params, report: JSON.stringify(report) } });
  const common = { route: routes.runWorkflow, name: 'sast-fix' };
  return [
    {
      ...common,
      what: 'a SARIF report with 50 MB of rules',
      isValid: true,
      build: () => run(sarif(manyOf(RULE), [RESULT])),
    },
    {
      ...common,
      what: 'a GitLab report with 50 MB of findings, in gzip',
      isValid: true,
      build: () => gzipped(run({ version: '15.0.0', vulnerabilities: manyOf(VULNERABILITY) })),
    },
    {
      ...common,
      what: 'a SARIF report with 50 MB of short results',
      build: () => run(sarif([RULE], manyOf(RESULT))),
    },
    {
      ...common,
      what: 'a report with 50 MB of empty results',
      build: () => run(sarif([], manyOf({}))),
    },
    {
      ...common,
      what: 'a report that is one key of 50 MB',
      build: () => run({ [fill('a', LARGEST)]: 1 }),
    },
    {
      ...common,
      what: 'a run with 50 MB in another parameter',
      build: () => asJson({ params: { ...params, test_command: fill('a', LARGEST) } }),
    },
  ];
}
