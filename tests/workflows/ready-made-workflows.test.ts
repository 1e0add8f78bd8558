import {
  BOT,
  SENTRY_TOKEN,
  create,
  readExample,
  runWorkflow,
  sampleReview,
  startFakeSentry,
  startReceiver,
  startStack,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

let stack, api, model, sentry, receiver;
beforeAll(async () => {
  [sentry, receiver] = await Promise.all([startFakeSentry(), startReceiver()]);
  stack = await startStack({ settings: { 'sentry.url': sentry.url } });
  ({ api, model } = stack);
  await api.post('keys', { name: 'sentry', provider: 'sentry', token: SENTRY_TOKEN });
});
afterEach(() =>
  expect([stack.github, stack.gitlab, sentry].flatMap(({ violations }) => violations)).toEqual([]),
);
afterAll(() => Promise.all([stack.close(), sentry.close(), receiver.close()]));

const on = (repo) => ({ repo_url: repo.cloneUrl, provider_key: repo.type });
const outcomes = ({ steps }) => steps.map(({ step_name, status }) => `${step_name} ${status}`);

test("the manual's tidy works on folders side by side, and opens one pull request", async () => {
  const repo = stack.gitlab.createRepo({
    'src/a': 'teh\n',
    'docs/a': 'teh\n',
    'test.sh': '! grep -r teh src docs\n',
  });
  model.script(({ text }) =>
    text.includes('tool_result')
      ? { text: 'Done.' }
      : { shell: `echo the > ${/typos under (\w+)/.exec(text)[1]}/a` },
  );
  await create(api, 'workflows', readExample('tidy'));
  const done = await runWorkflow(api, 'tidy', { ...on(repo), slack_url: `${receiver.url}/hook` });
  expect([done.error, repo.pulls[0].filesAt().map(({ path }) => path)]).toEqual([
    undefined,
    ['docs/a', 'src/a'],
  ]);
  expect(receiver.received.map(({ body }) => JSON.parse(body))).toEqual([
    { text: `Please read ${repo.pulls[0].url}` },
  ]);
});

test("the manual's until-green hands a failure to the next round", async () => {
  const repo = stack.github.createRepo({
    'test.sh': 'test -f ok || { echo no ok file; exit 1; }\n',
  });
  model.script([{ text: 'Surely fine.' }, { shell: 'touch ok' }, { text: 'Done.' }]);
  await create(api, 'workflows', readExample('until-green'));
  const done = await runWorkflow(api, 'until-green', on(repo));
  expect(outcomes(done)).toEqual([
    'loop completed',
    'loop[0].fix completed',
    'loop[0].check failed',
    'loop[1].fix completed',
    'loop[1].check completed',
  ]);
  expect(model.requests[1].text).toContain('Another try failed with: no ok file');
});

test('sentry-fixer turns an issue into a pull request', async () => {
  const issues = [{ id: '7', title: 'TypeError in @cart', status: 'unresolved', count: '1' }];
  sentry.organizations.push({ slug: 'acme', projects: [{ id: '1', slug: 'web', issues }] });
  const repo = stack.github.createRepo({ a: '1\n' });
  model.script([{ shell: 'echo 2 > a' }, { text: 'Guarded it.' }]);
  const done = await runWorkflow(api, 'sentry-fixer', {
    ...on(repo),
    sentry_url: sentry.url,
    issue_id: 7,
    key_name: 'sentry',
  });
  expect([done.error, done.steps.at(-1).result.pr_url]).toEqual([undefined, repo.pulls[0].url]);
  expect([model.requests[0].text, repo.pulls[0].details.title]).toEqual([
    expect.stringContaining('TypeError in @cart'),
    'fix: TypeError in @\u200Bcart',
  ]);
});

test("code-review has one CLI review the other's work, with the caller's token", async () => {
  model.script([{ shell: 'echo changed > a' }, { text: 'ok' }, { structured: sampleReview() }]);
  const repo_url = stack.gitlab.createRepo({ a: '1\n' }).cloneUrl;
  const done = await runWorkflow(api, 'code-review', {
    repo_url,
    access_token: BOT.token,
    prompt: 'Change a',
  });
  expect([done.error, done.steps[1].result.review.verdict]).toEqual([undefined, 'approve']);
  expect(model.requests[2]).toMatchObject({
    path: '/v1/responses',
    text: expect.stringContaining('+changed'),
  });
});

test('knowledge-update writes its notes from its analysis', async () => {
  const repo = stack.github.createRepo({ a: '1\n' });
  model.script([
    { text: 'It counts.' },
    { shell: 'mkdir .codeforge; echo x > .codeforge/OVERVIEW.md' },
    { text: 'ok' },
  ]);
  const done = await runWorkflow(api, 'knowledge-update', { ...on(repo), focus: 'the counter' });
  expect([done.error, repo.pulls[0].filesAt().map(({ path }) => path)]).toEqual([
    undefined,
    ['.codeforge/OVERVIEW.md'],
  ]);
  expect(model.requests.slice(0, 2).map(({ text }) => text)).toEqual([
    expect.stringContaining('the counter'),
    expect.stringContaining('It counts.'),
  ]);
});
