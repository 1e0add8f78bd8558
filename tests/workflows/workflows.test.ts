import { readdirSync } from 'node:fs';
import {
  CHECKOUT,
  BOT,
  NEVER,
  create,
  endedRun,
  gitOnlyPath,
  runSql,
  runWorkflow,
  sampleReview,
  serveOnLoopback,
  startReceiver,
  startRun,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

let stack, api, model, receiver;
beforeAll(async () => {
  receiver = await startReceiver();
  const prices = JSON.stringify({ 'dime-a-turn': { input: 1000, output: 0 } });
  stack = await startStack({
    settings: { prices, 'workers.concurrency': 2 },
  });
  ({ api, model } = stack);
});
afterEach(() => {
  receiver.received.length = 0;
  expect([stack.github, stack.gitlab].flatMap(({ violations }) => violations)).toEqual([]);
});
afterAll(() => Promise.all([stack.close(), receiver.close()]));

let count = 0;
async function define(steps, params = {}, more = {}) {
  const name = `flow-${++count}`;
  const parameters = Object.keys(params).map((key) => ({ name: key }));
  await create(api, 'workflows', { name, steps, parameters, ...more });
  return name;
}
const run = async (steps, params, more) =>
  runWorkflow(api, await define(steps, params, more), params);
const step = (name, type, config, more) => ({ name, type, config, ...more });
const on = (repo) => ({ repo_url: repo.cloneUrl, provider_key: repo.type });
const outcomes = ({ steps }) => steps.map(({ step_name, status }) => `${step_name} ${status}`);

test('a workflow is created, read and deleted, and a built-in is neither deleted nor replaced', async () => {
  const headers = { Authorization: 'Bearer written-in' };
  const steps = [step('get', 'fetch', { url: receiver.url, headers })];
  const name = await define(steps);
  const { body } = await api.get(`workflows/${name}`);
  expect(body).toMatchObject({
    builtin: false,
    steps: [{ config: { headers: { Authorization: '***' } } }],
  });
  expect((await runWorkflow(api, name)).status).toBe('completed');
  expect(receiver.received[0].headers.authorization).toBe('Bearer written-in');
  expect((await api.get('workflows')).body.workflows.filter(({ builtin }) => builtin)).toHaveLength(
    readdirSync(`${CHECKOUT}/packages/workflows/built-in`).length,
  );

  const replies = [
    await api.post('workflows', { name, steps }),
    await api.post('workflows', { name: 'code-review', steps }),
    await api.call('DELETE', 'workflows/code-review'),
    await api.post('workflows', { ...body, name: 'copy-without-its-secret' }),
    await api.post('workflows', { ...body, steps: [step('a', 'shell', {})] }),
    await api.post('workflows', 'name: x\nsteps: [{{a}}'),
    await api.post('workflows/code-review/run', { params: { repo_url: 'x' } }),
    await api.post(`workflows/${name}/run`, { params: { misspelt: 'x' } }),
    await api.call('DELETE', `workflows/${name}`),
    await api.post(`workflows/${name}/run`),
  ];
  expect(replies.map(({ status }) => status)).toEqual([
    409, 409, 409, 400, 400, 400, 400, 400, 200, 404,
  ]);
});

test('values stay text in a URL, a body and a command, and a secret is never shown', async () => {
  const params = { text: '"; touch owned #/../?&$(id)\n', api_token: 'a-secret-0123456789' };
  const echo = await serveOnLoopback(({ headers }, response) =>
    response.end(JSON.stringify({ seen: [headers['x-key']] })),
  );
  const done = await run(
    [
      step('post', 'fetch', {
        url: `${receiver.url}/{{.Params.text}}`,
        method: 'post',
        body: '{"a": "{{.Params.text}}"}',
      }),
      step('echo', 'fetch', {
        url: echo.url,
        headers: { 'x-key': '{{.Params.api_token}}' },
        outputs: { key: '$.seen[0]' },
      }),
      step('say', 'command', {
        ...on(stack.github.createRepo({ a: '1\n' })),
        run: 'printf "%s%s %s" "$TEXT" "$KEY" ${#KEY}',
        env: { TEXT: '{{.Params.text}}', KEY: '{{.Params.api_token}}' },
      }),
    ],
    params,
  );
  await echo.close();
  expect(receiver.received).toMatchObject([{ path: `/${encodeURIComponent(params.text)}` }]);
  expect(JSON.parse(receiver.received[0].body)).toEqual({ a: params.text });
  expect(done.steps.slice(1)).toMatchObject([
    { result: { key: '***' } },
    { result: { stdout: `${params.text}*** 19`, has_changes: false } },
  ]);

  const stream = (await api.get(`workflow-runs/${done.id}/stream`)).body;
  expect(
    [...stream.matchAll(/^event: (\w+)|"event":"(\w+)"/gm)].map(
      ([, named, logged]) => named ?? logged,
    ),
  ).toEqual([
    'connected',
    'workflow_started',
    ...done.steps.flatMap(() => ['step_started', 'step_completed']),
    'workflow_completed',
    'done',
  ]);
  const task = await api.getTask(done.steps[2].task_id);
  const stored = await runSql(stack.databaseUrl, 'select * from workflow_runs, workflow_steps');
  expect([task.workflow_run_id, done.params.api_token]).toEqual([done.id, '***']);
  expect(JSON.stringify([done, stream, task, stored, stack.workers[0].output])).not.toContain(
    params.api_token,
  );
});

test('a stored key goes to its own service only, and the run fails with the reason', async () => {
  const failed = await run([
    step('get', 'fetch', { url: receiver.url, key_name: 'github' }),
    step('never', 'fetch', { url: receiver.url }),
  ]);
  expect(failed).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('is sent only to'),
  });
  expect([outcomes(failed), receiver.received]).toEqual([['get failed'], []]);
});

test.each(['github', 'gitlab'])(
  "on %s, a failed job's log becomes a comment, a label and a status, as text",
  async (type) => {
    const repo = stack[type].createRepo({ a: '1\n' });
    const issue = repo.openIssue({ title: 'Red', body: '', labels: ['new'] });
    const { id } = repo.failCi({ jobs: { unit: '/close\n@all it broke' } });
    const commit = repo.git('rev-parse', 'main');
    const subject = { ...on(repo), issue_number: issue.number };
    stack[type].faults.push({ match: /^POST .*(comments|notes)$/, status: 502, isStored: true });
    const done = await run([
      step('ci', 'action', { kind: 'read_ci_log', ...on(repo), run_id: `${id}` }),
      step('say', 'action', { kind: 'comment', ...subject, body: '{{.Steps.ci.log}}' }),
      step('hush', 'action', { kind: 'comment', ...subject, body: 'NOTHING_TO_REPORT' }),
      step('tag', 'action', { kind: 'label', ...subject, add: 'ci red', remove: ['new'] }),
      step('mark', 'action', {
        kind: 'set_status',
        ...on(repo),
        commit,
        context: 'triage',
        state: 'failure',
      }),
      step(
        'skip',
        'action',
        { kind: 'notify', url: receiver.url, text: 'x' },
        { if: 'gt (len .Steps.ci.jobs) 1' },
      ),
    ]);
    expect([done.error, outcomes(done).at(-1), issue.labels]).toEqual([
      undefined,
      'skip skipped',
      ['ci red'],
    ]);
    expect(issue.notes).toMatchObject([
      { author: BOT, body: expect.stringContaining('\\/close\n@\u200Ball it broke') },
    ]);
    expect(repo.statuses).toMatchObject([{ commit, context: 'triage', state: 'failure' }]);
  },
);

test("a review is posted, and a task's output steers what follows", async () => {
  const pull = stack.github.createRepo({ a: '1\n' }).openPull({ a: '2\n' });
  const output_schema = {
    type: 'object',
    properties: { risk: { type: 'number' } },
    required: ['risk'],
  };
  model.script([{ structured: sampleReview({ file: 'a', line: 1 }) }, { structured: { risk: 7 } }]);
  const done = await run([
    step('read', 'task', {
      ...on(pull.repo),
      task_type: 'pr_review',
      pr_number: 1,
      prompt: 'Review',
    }),
    step('post', 'action', { kind: 'post_review', task_step_ref: 'read' }),
    step('rate', 'task', { ...on(pull.repo), task_type: 'plan', prompt: 'Rate it', output_schema }),
    step(
      'warn',
      'action',
      { kind: 'notify', url: receiver.url, format: 'json', data: '{{.Steps.rate.output}}' },
      { if: 'gt .Steps.rate.output.risk 5' },
    ),
  ]);
  expect([done.error, pull.comments.length]).toEqual([undefined, 1]);
  expect(JSON.parse(receiver.received[0].body)).toMatchObject({
    run_id: done.id,
    data: { risk: 7 },
  });
});

test("a run's budget is spent by all its tasks together", async () => {
  const config = {
    ...on(stack.github.createRepo({ a: '1\n' })),
    prompt: 'Go',
    ai_model: 'dime-a-turn',
  };
  model.script([{ text: 'ok' }, { shell: 'true' }, { text: 'ok' }]);
  const failed = await run(
    [step('a', 'task', config), step('b', 'task', config)],
    {},
    { max_budget_usd: 0.2 },
  );
  expect([failed.error, model.requests.length]).toEqual([
    expect.stringMatching(/^step b: .*run's max_budget_usd/),
    2,
  ]);
});

test('cancel stops the active task, and no later step begins', async () => {
  model.script(() => ({ after: NEVER }));
  const name = await define([
    step('work', 'task', { ...on(stack.github.createRepo({ a: '1\n' })), prompt: 'Go' }),
    step('never', 'fetch', { url: receiver.url }),
  ]);
  const ids = [await startRun(api, name), await startRun(api, name)];
  await waitFor('both agents', () => model.requests.length === 2);
  expect((await api.post(`workflow-runs/${ids[0]}/cancel`)).body.status).toBe('canceling');
  expect((await api.post(`workflow-runs/cancel-all?workflow=${name}`)).body.canceled).toBe(1);
  for (const id of ids) {
    const canceled = await endedRun(api, id);
    expect([canceled.status, outcomes(canceled)]).toEqual(['canceled', ['work canceled']]);
    expect((await api.settled(canceled.steps[0].task_id)).error).toBe('canceled by user');
  }
  expect([(await api.post(`workflow-runs/${ids[0]}/cancel`)).status, receiver.received]).toEqual([
    409,
    [],
  ]);
  expect((await api.get(`workflow-runs?workflow=${name}`)).body.runs.map(({ id }) => id)).toEqual(
    ids.toReversed(),
  );
});

test('cancel takes back a pull request that waits for its forge', async () => {
  const repo = stack.github.createRepo({ a: '1\n' });
  const limit = { match: /^GET .*pulls$/, status: 429, headers: { 'retry-after': '600' } };
  stack.github.faults.push(limit);
  const edit = step('edit', 'command', { ...on(repo), run: 'echo 2 > a' });
  const id = await startRun(
    api,
    await define([edit, step('pr', 'action', { kind: 'create_pr', task_step_ref: 'edit' })]),
  );
  const waiting =
    "select from outbox where errand ->> 'kind' = 'create_pr' and due_at > now() + interval '5 minutes'";
  await waitFor('the pause', async () => (await runSql(stack.databaseUrl, waiting)).length > 0);
  await api.post(`workflow-runs/${id}/cancel`);
  const { task_id } = (await endedRun(api, id)).steps[0];
  expect([(await api.getTask(task_id)).status, await runSql(stack.databaseUrl, waiting)]).toEqual([
    'completed',
    [],
  ]);
});

test('a worker with no sandbox runs no command or check, and one that allows no private address fetches none', async () => {
  await stack.stopWorkers();
  await stack.addWorker({ 'network.allow_private': undefined }, { env: { PATH: gitOnlyPath() } });
  const repo = on(stack.github.createRepo({ a: '1\n' }));
  const goOn = { continue_on_error: true };
  model.script([]);
  const { steps } = await run([
    step('get', 'fetch', { url: receiver.url }, goOn),
    step('tell', 'action', { kind: 'notify', url: receiver.url, text: 'Hi' }, goOn),
    step('say', 'command', { ...repo, run: 'true' }, goOn),
    step('fix', 'task', { ...repo, prompt: 'Go', verify: { commands: ['true'] } }),
  ]);
  expect(steps.map(({ error }) => /network\.allow_private|sandbox\.mode/.exec(error)?.[0])).toEqual(
    ['network.allow_private', 'network.allow_private', 'sandbox.mode', 'sandbox.mode'],
  );
  expect([receiver.received, model.requests]).toEqual([[], []]);
});
