import { readdirSync } from 'node:fs';
import {
  create,
  endedRun,
  runSql,
  runWorkflow,
  serveOnLoopback,
  shareStack,
  startReceiver,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, model, receiver;
beforeAll(async () => {
  [stack, receiver] = await Promise.all([shareStack(), startReceiver()]);
  ({ api, model } = stack);
});
afterAll(() => Promise.all([stack.close(), receiver.close()]));

let count = 0;
async function run(steps, params = {}, more = {}) {
  const name = `retried-${++count}`;
  const parameters = Object.keys(params).map((key) => ({ name: key }));
  await create(api, 'workflows', { name, steps, parameters, ...more });
  return runWorkflow(api, name, params);
}
const step = (name, type, config) => ({ name, type, config });
const on = (repo) => ({ repo_url: repo.cloneUrl, provider_key: 'github' });
const retry = (id, body) => api.post(`workflow-runs/${id}/retry`, body);

test('a retried run repeats no finished step, and sends a failed write under its first key', async () => {
  const calls = [];
  let isDown = true;
  const flaky = await serveOnLoopback(({ url, headers }, response) => {
    calls.push({ url, key: headers['idempotency-key'], token: headers['x-token'] });
    response.writeHead(isDown && url === '/b' ? 500 : 200).end();
  });
  const post = {
    url: `${flaky.url}/{{.Item}}`,
    method: 'post',
    headers: { 'x-token': '{{.Params.token}}' },
  };
  const failed = await run(
    [
      step('first', 'fetch', { url: `${receiver.url}/first`, method: 'post' }),
      step('each', 'for_each', {
        items: ['a', 'b', 'c'],
        max_parallel: 1,
        steps: [step('post', 'fetch', post)],
      }),
      step('last', 'fetch', { url: `${receiver.url}/last`, method: 'post' }),
    ],
    { token: 'made-up-secret' },
  );
  isDown = false;
  const replies = await Promise.all([retry(failed.id), retry(failed.id)]);
  expect(replies.map(({ status, body }) => body.steps ?? status)).toEqual(
    expect.arrayContaining([['each', 'each[1].post'], 409]),
  );
  const done = await endedRun(api, failed.id);
  await flaky.close();

  expect([done.status, done.error, done.steps.filter(({ error }) => error)]).toEqual([
    'completed',
    undefined,
    [],
  ]);
  expect(receiver.received.map(({ path }) => path)).toEqual(['/first', '/last']);
  expect(calls.map(({ url }) => url)).toEqual(['/a', '/b', '/b', '/c']);
  expect(calls[2]).toEqual({ ...calls[1], token: 'made-up-secret' });
  const { body: log } = await api.get(`workflow-runs/${done.id}/stream`);
  expect(log.match(/(?<="event":")workflow_\w+/g)).toEqual([
    'workflow_started',
    'workflow_failed',
    'workflow_retried',
    'workflow_completed',
  ]);
});

test("a run that used up its budget goes on with a new one, and its step's task continues", async () => {
  const config = {
    ...on(stack.github.createRepo({ a: '1\n' })),
    prompt: 'Go',
  };
  model.script([{ shell: 'echo kept > a' }]);
  const failed = await run(
    [
      step('work', 'task', config),
      step('read', 'command', { workspace_task_ref: 'work', run: 'cat a' }),
    ],
    {},
    { max_budget_usd: 0.000_001 },
  );
  expect((await retry(failed.id)).body.message).toContain('max_budget_usd is used up');
  model.script([{ text: 'Done.' }]);
  await retry(failed.id, { max_budget_usd: 5 });
  const done = await endedRun(api, failed.id);
  expect(done).toMatchObject({
    status: 'completed',
    max_budget_usd: 5,
    steps: [{ task_id: failed.steps[0].task_id }, { result: { stdout: 'kept\n' } }],
  });

  const { task_id: id } = done.steps[0];
  const workspaces = () => readdirSync(`${stack.workers[0].settings.data_dir}/workspaces`).join();
  const { body: usage } = await api.get('usage');
  expect(workspaces()).toContain(id);
  expect((await api.call('DELETE', `tasks/${id}`)).status).toBe(200);
  await waitFor('its checkout to go', () => !workspaces().includes(id));
  expect((await api.get('usage')).body).toEqual(usage);
});

test("tasks that are retried together take their run along, and a task's own retry is not repeated", async () => {
  const repo = stack.github.createRepo({ a: '1\n' });
  const work = step('work', 'command', { ...on(repo), source_branch: 'later', run: 'true' });
  const failed = await run([
    { ...work, name: 'tolerated', continue_on_error: true },
    step('each', 'for_each', { items: ['a', 'b', 'c'], steps: [work] }),
  ]);
  const [tolerated, alone, ...others] = [
    'tolerated',
    'each[0].work',
    'each[1].work',
    'each[2].work',
  ].map((path) => failed.steps.find(({ step_name }) => step_name === path).task_id);
  const { error_code } = await api.getTask(alone);
  repo.git('branch', 'later');
  await api.post(`tasks/${alone}/retry`);
  const { finished_at } = await api.settled(alone);

  const request = { error_code, since: failed.created_at, config: { timeout_seconds: 77 } };
  const { body } = await api.post('tasks/retry', request);
  expect(body.skipped).toEqual([
    { id: tolerated, reason: expect.stringContaining('went on without it') },
  ]);
  expect(body.retried).toEqual(
    expect.arrayContaining(others.map((id) => ({ id, workflow_run_id: failed.id }))),
  );
  const done = await endedRun(api, failed.id);
  expect([done.status, done.steps.map(({ task_id }) => task_id)]).toEqual([
    'completed',
    failed.steps.map(({ task_id }) => task_id),
  ]);
  expect((await api.getTask(alone)).finished_at).toBe(finished_at);
  expect((await api.getTask(others[0])).config.timeout_seconds).toBe(77);
});

test('no later step builds on the files of an agent that was stopped halfway', async () => {
  model.script([{ shell: 'echo half > a' }, { trouble: 'out_of_credit' }]);
  const work = step('work', 'task', { ...on(stack.github.createRepo({ a: '1\n' })), prompt: 'Go' });
  const { status, error } = await run([
    { ...work, continue_on_error: true },
    step('read', 'command', { workspace_task_ref: 'work', run: 'cat a' }),
  ]);
  expect([status, error]).toEqual(['failed', expect.stringContaining('has no finished iteration')]);
});

test('a retry that cannot end otherwise is refused, as is one of a run that has expired', async () => {
  const round = [step('a', 'action', { kind: 'set', values: { n: '1' } })];
  const { id } = await run([
    step('r', 'repeat', { max_times: 1, until: 'eq .Round 2', steps: round }),
  ]);
  expect((await retry(id)).body.message).toMatch(/same way.*after 1 rounds/);
  await runSql(stack.databaseUrl, 'update workflow_runs set sealed = null where id = $1', [id]);
  expect((await retry(id)).body.message).toContain('start a new run');
});
