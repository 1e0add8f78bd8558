import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { listen } from '@codeforge/runtime';
import { NEVER, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, model, request;
beforeAll(async () => {
  stack = await startStack({ workers: 0, settings: { 'cli.default': 'codex' } });
  ({ api, model } = stack);
  request = {
    repo_url: stack.github.createRepo({ a: '1\n' }).cloneUrl,
    provider_key: 'github',
    prompt: 'Go',
  };
});
afterAll(() => stack.close());

const notReady = (url) =>
  waitFor('/ready to fail', async () => (await fetch(`${url}/ready`)).status === 503);

test('a draining gateway is not ready, but still serves', async () => {
  const leaving = await stack.addGateway({ 'server.drain_seconds': 600 });
  stack.gateways.at(-1).signal('SIGTERM');
  await notReady(leaving.url);
  const { status, headers } = await leaving.get('tasks');
  expect([status, headers.get('connection')]).toEqual([200, 'close']);
  await stack.gateways.at(-1).stop('SIGKILL');
});

test('a draining worker finishes its run, and takes no other', async () => {
  const worker = await stack.addWorker({ 'workers.drain_seconds': 600 });
  const url = await worker.ready();
  const held = Promise.withResolvers();
  model.script([{ text: 'Finished.', after: held.promise }]);
  const first = await api.createTask(request);
  await waitFor('the run', () => model.requests.length > 0);
  worker.signal('SIGTERM');
  await notReady(url);
  const second = await api.createTask(request);
  held.resolve();

  expect(await worker.exited).toBe(0);
  expect(await api.getTask(first)).toMatchObject({ status: 'completed', result: 'Finished.' });
  expect((await api.getTask(second)).status).toBe('pending');
  await api.post(`tasks/${second}/cancel`);
});

test('a run that outlasts the drain is handed back', async () => {
  const worker = await stack.addWorker({ 'workers.drain_seconds': 0.2 });
  model.script([{ after: NEVER }]);
  const id = await api.createTask(request);
  await waitFor('the run', () => model.requests.length > 0);
  expect(await worker.stop()).toBe(0);
  await api.post(`tasks/${id}/cancel`);
  expect((await api.replay(id)).milestones).toContain('task_requeued');
});

test('a gateway that is stopped still answers the request that it has', async () => {
  const [leaving] = await Promise.all([
    stack.addGateway({ 'server.finish_seconds': 600 }),
    stack.addWorker(),
  ]);
  const repo = stack.github.createRepo({ a: '1\n' });
  model.script([{ shell: 'echo 2 > a' }, { text: 'ok' }]);
  const { id } = await api.runTask({ ...request, repo_url: repo.cloneUrl });
  const gateway = stack.gateways.at(-1);
  async function until() {
    gateway.signal('SIGTERM');
    await waitFor('it to stop listening', () =>
      fetch(leaving.url).then(
        () => false,
        () => true,
      ),
    );
  }
  stack.github.holds.push({ match: /^POST .*pulls$/, until });
  expect((await leaving.post(`tasks/${id}/create-pr`)).body.pr_number).toBe(1);
  expect(await gateway.exited).toBe(0);
});

test('a database that goes silent gets a 503, and is used again when it is back', async () => {
  const { port } = new URL(stack.databaseUrl);
  let isSilent = false;
  const relay = createServer((inner) => {
    const outer = connect(Number(port), '127.0.0.1');
    inner.on('data', (chunk) => isSilent || outer.write(chunk)).on('close', () => outer.destroy());
    outer.pipe(inner);
    for (const side of [inner, outer]) side.on('error', () => undefined);
  });
  const url = Object.assign(new URL(stack.databaseUrl), { port: await listen(relay, '127.0.0.1') });
  const cutOff = await stack.addGateway({
    'database.url': url.href,
    'database.query_timeout_seconds': 2,
  });
  expect((await cutOff.get('tasks?total=false')).body).toEqual({ tasks: expect.any(Array) });
  isSilent = true;
  expect((await cutOff.get('tasks?total=false')).status).toBe(503);
  isSilent = false;
  expect((await cutOff.get('tasks')).status).toBe(200);
  await stack.gateways.at(-1).stop();
  await once(relay.close(), 'close');
});
