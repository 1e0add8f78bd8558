import { gzipSync } from 'node:zlib';
import {
  addTeam,
  create,
  endedRun,
  runSql,
  runWorkflow,
  serveOnLoopback,
  shareStack,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

const MEGABYTE = 2 ** 20;

/** Like a real scanner's report, this is almost all a catalogue of rules that found nothing. */
function sarifOf(megabytes) {
  const rules = Array.from({ length: megabytes * 256 }, (_, n) => ({
    id: `rule-${n}`,
    fullDescription: { text: 'A "quoted" word.\n'.repeat(205) },
    properties: { 'security-severity': '8.1' },
  }));
  const location = { artifactLocation: { uri: 'src/a.js' }, region: { startLine: 3 } };
  const results = [
    {
      ruleId: 'rule-200',
      message: { text: 'Unsafe' },
      locations: [{ physicalLocation: location }],
    },
  ];
  return JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { rules } }, results }] });
}
const SARIF = sarifOf(6);
const FINDINGS = [{ rule: 'rule-200', severity: 'high', file: 'src/a.js', line: 3 }];
const ANSWERS = {
  '/sarif': SARIF,
  '/api/v4/user': 'somebody',
  '/titles': JSON.stringify([{ title: `${'word '.repeat(40)}!` }]),
};

let stack, api, service;
const fetched = [];
beforeAll(async () => {
  stack = await shareStack();
  api = await addTeam(stack.api, 'workflow-input');
  await stack.registerKeys(api);
  service = await serveOnLoopback(({ url }, response) => {
    fetched.push(url);
    response.end(ANSWERS[url]);
  });
});
afterAll(() => Promise.all([stack.close(), service.close()]));

const step = (name, type, config) => ({ name, type, config });
const set = (values) => step('last', 'action', { kind: 'set', values });

let count = 0;
async function run(steps, params = {}) {
  const name = `input-${++count}`;
  const parameters = Object.keys(params).map((key) => ({ name: key }));
  await create(api, 'workflows', { name, steps, parameters });
  return runWorkflow(api, name, params);
}
const resultOf = ({ error, steps }) => error ?? steps.at(-1).result;

describe("a scanner's report of several megabytes", () => {
  const start = (report, encode = (json) => json, headers = {}) =>
    api.post('workflows/takes-report/run', encode(JSON.stringify({ params: { report } })), headers);
  beforeAll(() =>
    create(api, 'workflows', {
      name: 'takes-report',
      parameters: [{ name: 'report', report: true }],
      steps: [set({ found: '{{findings .Params.report}}' })],
    }),
  );

  test('is taken as a parameter, and only its findings are kept', async () => {
    const done = await endedRun(api, (await start(SARIF)).body.run_id);
    expect(resultOf(done)).toMatchObject({ found: FINDINGS });
    expect(done.params.report.length).toBeLessThan(1000);
  });

  test("is read from a fetch and from a command's output", async () => {
    const { cloneUrl } = stack.github.createRepo({ 'report.json': SARIF });
    const scan = { repo_url: cloneUrl, provider_key: 'github', run: 'cat report.json' };
    const done = await run([
      step('get', 'fetch', { url: `${service.url}/sarif`, report: true }),
      step('scan', 'command', { ...scan, report: true }),
      set({ got: '{{findings .Steps.get.body}}', printed: '{{findings .Steps.scan.stdout}}' }),
    ]);
    expect(resultOf(done)).toMatchObject({ got: FINDINGS, printed: FINDINGS });
  });

  test('is refused past 50 MB, or if it is cut off', async () => {
    const padded = `{"padding":"${'x'.repeat(50 * MEGABYTE)}","runs":[]}`;
    expect(await start(padded, gzipSync, { 'content-encoding': 'gzip' })).toMatchObject({
      status: 413,
      body: { message: expect.stringMatching(/params.report.*50 MB/) },
    });
    expect(await start(SARIF.slice(0, MEGABYTE))).toMatchObject({
      status: 400,
      body: { message: expect.stringMatching(/params.report.*not JSON/) },
    });
  });
});

test('a JSONPath that backtracks fails its run once, and a restarted worker does not try it again', async () => {
  const outputs = { plain: "$[?match(@.title, '([a-z]+ ?)+')]" };
  const failed = await run([step('get', 'fetch', { url: `${service.url}/titles`, outputs })]);
  expect([failed.status, failed.error]).toEqual(['failed', expect.stringContaining('backtrack')]);

  await stack.stopWorkers();
  await stack.addWorker();
  expect(resultOf(await run([set({ n: 'one' })]))).toEqual({ n: 'one' });
  const waiting = "select from outbox where due_at is not null and errand ->> 'runId' = $1";
  expect(await runSql(stack.databaseUrl, waiting, [failed.id])).toEqual([]);
  expect(fetched.filter((url) => url === '/titles')).toHaveLength(1);
});

test('repoHost brings its scheme at the start of a URL, and nowhere else', async () => {
  const url = '{{repoHost .Params.repo_url}}/api/v4/user';
  const done = await run(
    [
      step('get', 'fetch', { url }),
      set({ user: '{{.Steps.get.body}}', host: 'on {{repoHost .Params.repo_url}}' }),
    ],
    { repo_url: `${service.url}/acme/app` },
  );
  expect(resultOf(done)).toEqual({ user: 'somebody', host: `on ${new URL(service.url).host}` });
});

test("a workflow in YAML keeps its texts as typed, and may use the rest of Go's templates", async () => {
  const yaml = `name: typed
parameters:
  - { name: version, default: 1.10 }
  - { name: id, default: 1234567890123456789 }
  - { name: words, default: a b&c }
steps:
  - name: last
    type: action
    config:
      kind: set
      values:
        printf: '{{printf "v%s-%03d" .Params.version 7}}'
        index: '#{{index .Params "id"}}'
        with: '{{with .Params.words}}{{urlquery .}} {{$.Params.version}}{{end}}'
        slice: '{{$x := slice .Params.words 2}}<{{$x}}>'
`;
  await create(api, 'workflows', yaml);
  expect(resultOf(await runWorkflow(api, 'typed'))).toEqual({
    printf: 'v1.10-007',
    index: '#1234567890123456789',
    with: 'a+b%26c 1.10',
    slice: '<b&c>',
  });
});
