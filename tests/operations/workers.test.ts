import { randomUUID } from 'node:crypto';
import {
  NEVER,
  ProductProcess,
  gitOnlyPath,
  hasSandbox,
  processesMentioning,
  runSql,
  sampleReview,
  scratchDir,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api, model, request;
beforeAll(async () => {
  stack = await startStack({ workers: 0, settings: { 'workers.lease_seconds': 2 } });
  ({ api, model } = stack);
  request = {
    repo_url: stack.github.createRepo({ a: '1\n' }).cloneUrl,
    provider_key: 'github',
    prompt: 'Go',
  };
});
afterEach(() => stack.stopWorkers());
afterAll(() => stack.close());

/** Starts a task whose agent hangs in a command, and returns a way to wait for that command to end. */
async function startHangingTask(config) {
  const mark = randomUUID();
  model.script([{ shell: `sh -c 'sleep 600; : ${mark}'` }, { after: NEVER }]);
  const id = await api.createTask({ ...request, config });
  await waitFor("the agent's command", () => processesMentioning(mark).length > 0);
  return {
    id,
    agentGone: () => waitFor('the agent to be gone', () => processesMentioning(mark).length === 0),
  };
}

test('the CLI routes tell what the live workers have', async () => {
  expect(await api.get('cli/health')).toMatchObject({
    status: 503,
    body: { message: 'no worker is running' },
  });
  const worker = await stack.addWorker({
    'cli.codex.path': '/no/such/codex',
    'cli.claude_code.default_model': 'sonnet',
  });
  expect((await api.get('cli')).body.cli).toMatchObject([
    { name: 'claude-code', available: true, is_default: true, default_model: 'sonnet' },
    { name: 'codex', available: false, is_default: false, binary_path: '' },
  ]);
  expect((await api.get('cli/health')).body).toMatchObject({
    status: 'ok',
    cli: 'claude-code',
    binary: expect.stringMatching(/claude$/),
    sandboxed: hasSandbox,
  });
  expect((await fetch(`${await worker.ready()}/health`)).status).toBe(200);
  expect((await api.runTask({ ...request, config: { cli: 'codex' } })).error).toContain(
    'cli.codex.path',
  );

  await worker.stop('SIGKILL');
  await waitFor('the report to lapse', async () => (await api.get('cli/health')).status === 503);
});

test('one worker without a sandbox shows in the CLI routes, with the reason', async () => {
  await Promise.all([stack.addWorker(), stack.addWorker({ 'sandbox.mode': 'off' })]);
  const bare = {
    sandboxed: false,
    sandbox_warning: expect.stringMatching(/sandbox\.mode.* is off/),
  };
  expect((await api.get('cli')).body.cli).toMatchObject([bare, bare]);
  expect((await api.get('cli/health')).body).toMatchObject({ status: 'ok', ...bare });
});

test('a missing model key fails the task with the remedy', async () => {
  await stack.addWorker({ 'cli.claude_code.api_key': undefined });
  expect((await api.runTask(request)).error).toMatch(/no model API key; set ANTHROPIC_API_KEY/);
});

test.each([
  ['SIGKILL', { reason: 'its worker went silent', cause: 'lost_worker' }],
  ['SIGTERM', { reason: 'its worker was stopped', cause: 'drain' }],
])('after %s the agent is gone, and another worker finishes the task', async (signal, data) => {
  const worker = await stack.addWorker();
  const { id, agentGone } = await startHangingTask();
  await worker.stop(signal);
  await agentGone();
  model.script([{ text: 'Second try.' }]);
  await stack.addWorker();
  expect(await api.settled(id)).toMatchObject({ status: 'completed', result: 'Second try.' });
  expect((await api.replay(id)).events).toContainEqual(
    expect.objectContaining({ event: 'task_requeued', data }),
  );
});

test('a task that keeps killing its worker fails', async () => {
  const worker = await stack.addWorker();
  const { id } = await startHangingTask();
  await worker.stop('SIGKILL');
  await stack.addWorker({ 'workers.max_attempts': 1 });
  expect((await api.settled(id)).error).toContain('workers died while running this task');
});

test('a worker that wakes after its lease has passed changes nothing', async () => {
  const frozen = await stack.addWorker();
  const late = Promise.withResolvers();
  model.script([
    { text: 'From the frozen worker.', after: late.promise },
    { text: 'From the second worker.' },
  ]);
  const id = await api.createTask(request);
  await waitFor('the first request', () => model.requests.length > 0);
  frozen.signal('SIGSTOP');
  late.resolve();
  await stack.addWorker();
  const settled = await api.settled(id);
  const { events } = await api.replay(id);

  frozen.signal('SIGCONT');
  await waitFor('the frozen worker to give up', () => frozen.output.includes('lease was lost'));
  expect(settled.result).toBe('From the second worker.');
  expect(await api.getTask(id)).toEqual(settled);
  expect((await api.replay(id)).events).toEqual(events);
});

test('a review whose worker dies before posting is posted by another, without the model', async () => {
  const worker = await stack.addWorker();
  const pull = stack.github.createRepo({ a: '1\n' }).openPull({ a: '2\n' });
  const outage = { match: /reviews$/, status: 503, times: 999 };
  stack.github.faults.push(outage);
  model.script([{ structured: sampleReview({ file: 'a', line: 1 }) }]);
  const { body } = await api.deliver(stack.github.delivery(pull));
  await waitFor('a try at posting', () => outage.times < 999);
  await worker.stop('SIGKILL');
  outage.times = 0;

  await stack.addWorker();
  expect((await api.settled(body.task_id)).status).toBe('completed');
  expect([pull.summaries.length, pull.comments.length, model.requests.length]).toEqual([1, 1, 1]);
});

test('a task that the queue has lost still runs', async () => {
  const id = await api.createTask(request);
  expect(await runSql(stack.databaseUrl, 'delete from bullmq.job returning id')).toContainEqual({
    id: `${id}-0`,
  });
  model.script([{ text: 'ok' }]);
  await stack.addWorker();
  expect((await api.settled(id)).status).toBe('completed');
});

describe('without bubblewrap', () => {
  const PATH = gitOnlyPath();

  test.each(['claude-code', 'codex'])(
    'the start says how to get it, and %s still works and dies with its worker',
    async (cli) => {
      const worker = await stack.addWorker({}, { env: { PATH } });
      expect(worker.output).toMatch(/apt install bubblewrap|runs only on Linux/);
      expect((await api.get('cli/health')).body.sandbox_warning).toMatch(/bubblewrap/);
      model.script([{ shell: 'echo 2 > a' }, { text: 'ok' }]);
      expect((await api.runTask({ ...request, config: { cli } })).changes_summary).toMatchObject({
        files_modified: 1,
      });

      const { id, agentGone } = await startHangingTask({ cli });
      await worker.stop('SIGKILL');
      await agentGone();
      await api.post(`tasks/${id}/cancel`);
    },
  );

  test('a worker that requires it refuses to start', async () => {
    const settings = {
      ...stack.settings,
      data_dir: scratchDir('worker'),
      'sandbox.mode': 'required',
    };
    const worker = new ProductProcess(['worker'], settings, { env: { PATH } });
    expect(await worker.exited).toBe(1);
    expect(worker.output).toMatch(/sandbox\.mode.* is required, but bubblewrap/);
  });
});
