import { randomBytes } from 'node:crypto';
import {
  BOT,
  ENCRYPTION_KEY,
  MODEL_KEY,
  ProductProcess,
  gitOnlyPath,
  sampleReview,
  startReceiver,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

const SENTRY_TOKEN = 'a-token-that-the-task-never-used';

let stack, api, model;
beforeAll(async () => {
  stack = await startStack();
  ({ api, model } = stack);
  await api.post('keys', { name: 'sentry', provider: 'sentry', token: SENTRY_TOKEN });
});
afterAll(() => stack.close());

const request = (files = { a: '1\n' }, fields = {}) => ({
  repo_url: stack.github.createRepo(files).cloneUrl,
  provider_key: 'github',
  prompt: 'Go',
  ...fields,
});

test('a secret that the model repeats is in no event, result, comment or log', async () => {
  const secrets = [BOT.token, MODEL_KEY, SENTRY_TOKEN, api.token, ENCRYPTION_KEY];
  const pull = stack.github.createRepo({ a: '1\n' }).openPull({ a: '2\n' });
  model.script([
    { structured: sampleReview({ file: 'a', line: 1, description: `Found ${secrets.join(' ')}` }) },
  ]);
  const task = await api.settled((await api.deliver(stack.github.delivery(pull))).body.task_id);

  expect(pull.comments[0].body).toContain('Found *** *** *** *** ***');
  const seen = JSON.stringify([
    task,
    await api.replay(task.id),
    stack.workers[0].output,
    stack.gateways[0].output,
  ]);
  expect(secrets.filter((secret) => seen.includes(secret))).toEqual([]);
});

test.each([
  ['in a file', `echo ${SENTRY_TOKEN} > .env`, '.env'],
  ['in base64', `echo "x:${BOT.token}" | base64 > note`, 'note'],
  ['in a binary file', String.raw`printf '\000${SENTRY_TOKEN}' > blob`, 'blob'],
])(
  'a change with a secret %s is not pushed, even after a follow-up took it out',
  async (_, shell, file) => {
    model.script([{ shell }, { text: 'ok' }, { shell: `rm ${file}; echo 2 > a` }, { text: 'ok' }]);
    const { id } = await api.runTask(request());
    await api.post(`tasks/${id}/instruct`, { prompt: 'Take it out' });
    await api.settled(id);
    expect(await api.post(`tasks/${id}/create-pr`)).toMatchObject({
      status: 409,
      body: { message: expect.stringContaining(`secret in ${file}.`) },
    });
    expect([...stack.github.repos.values()].at(-1).git('branch')).toBe('* main');
  },
);

test('a change that takes a leaked secret out of the repository is pushed', async () => {
  model.script([{ shell: 'echo clean > a' }, { text: 'ok' }]);
  const { id } = await api.runTask(request({ a: `${SENTRY_TOKEN}\n` }));
  expect((await api.post(`tasks/${id}/create-pr`)).status).toBe(200);
});

test('private addresses are refused by the gateway and again by the worker, but a forge is reached', async () => {
  const receiver = await startReceiver();
  const strict = await stack.addGateway({ 'network.allow_private': undefined });
  const elsewhere = { repo_url: `${receiver.url}/a/b.git`, prompt: 'Go' };
  const mcp_servers = [{ name: 'inside', transport: 'http', url: receiver.url }];
  const refused = [
    elsewhere,
    request(undefined, { callback_url: receiver.url }),
    request(undefined, { config: { mcp_servers } }),
  ];
  const replies = await Promise.all(refused.map((body) => strict.post('tasks', body)));
  expect(replies.flatMap(({ body }) => Object.keys(body.fields))).toEqual([
    'repo_url',
    'callback_url',
    'config.mcp_servers',
  ]);

  await stack.stopWorkers();
  const worker = await stack.addWorker({ 'network.allow_private': undefined });
  expect((await api.runTask(elsewhere)).error).toContain('network.allow_private');
  model.script([{ text: 'ok' }]);
  const task = await api.runTask(
    request(undefined, { callback_url: receiver.url, config: { mcp_servers } }),
  );
  expect(task.status).toBe('completed');
  await waitFor('the callback to be given up', () =>
    /private address.*errand failed/.test(worker.output),
  );
  expect(receiver.received).toEqual([]);
  await receiver.close();
});

test("without a sandbox, a stranger's pull request is skipped unless the mode is off", async () => {
  const review = async (options) => {
    const pull = stack.gitlab.createRepo({ a: '1\n' }).openPull({ a: '2\n' }, options);
    return api.settled((await api.deliver(stack.gitlab.delivery(pull))).body.task_id);
  };
  await stack.stopWorkers();
  await stack.addWorker({}, { env: { PATH: gitOnlyPath() } });
  model.script(() => ({ structured: sampleReview() }));
  expect((await review({ isFork: true })).error).toMatch(
    /^skipped: the author has no write access/,
  );
  expect(model.requests).toEqual([]);
  expect((await review({})).status).toBe('completed');

  await stack.stopWorkers();
  await stack.addWorker({ 'sandbox.mode': 'off' });
  expect((await review({ isFork: true })).status).toBe('completed');
});

test('after a rotation, the new key alone opens all that was stored', async () => {
  await stack.stopWorkers();
  await api.post('mcp/servers', {
    name: 'kept',
    package: 'unused',
    command: 'true',
    env: { TOKEN: 'a-value-0123456789' },
  });
  const id = await api.createTask(
    request(undefined, { provider_key: null, access_token: BOT.token }),
  );
  const registry = { name: 'npm', provider: 'registry', host: 'npm.example' };
  await api.post('keys', { ...registry, token: 'a-registry-token' });
  const rotated = { 'encryption.key': randomBytes(32).toString('base64') };

  const keyless = new ProductProcess(['rotate-key'], {
    ...stack.settings,
    'encryption.key': undefined,
    'encryption.previous_keys': ENCRYPTION_KEY,
  });
  expect([await keyless.exited, keyless.output]).toEqual([
    1,
    expect.stringContaining('must be set'),
  ]);
  const forgetful = new ProductProcess(['rotate-key'], { ...stack.settings, ...rotated });
  expect(await forgetful.exited).toBe(1);
  expect(forgetful.output).toContain('encryption.previous_keys');
  const rotation = new ProductProcess(['rotate-key'], {
    ...stack.settings,
    ...rotated,
    'encryption.previous_keys': ENCRYPTION_KEY,
  });
  expect(await rotation.exited).toBe(0);

  model.script([{ text: 'ok' }]);
  await stack.addWorker(rotated);
  expect((await api.settled(id)).status).toBe('completed');
  const { body } = await (await stack.addGateway(rotated)).get('keys');
  expect(body.keys).toContainEqual(expect.objectContaining(registry));
});
