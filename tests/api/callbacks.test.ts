import { createHmac } from 'node:crypto';
import { Callback } from '@codeforge/contract';
import {
  addTeam,
  create,
  runSql,
  runWorkflow,
  startReceiver,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
let stack, api, receiver, collector, request;
beforeAll(async () => {
  [receiver, collector] = await Promise.all([startReceiver(), startReceiver()]);
  const settings = {
    'webhooks.hmac_secret': 'sign here',
    'tracing.endpoint': collector.url,
    'workers.lease_seconds': 2,
  };
  stack = await startStack({ settings });
  api = stack.api;
  const repo_url = stack.github.createRepo({ a: '1\n' }).cloneUrl;
  request = {
    repo_url,
    provider_key: 'github',
    prompt: 'Go',
    callback_url: `${receiver.url}/done?x=1`,
  };
});
afterAll(async () => {
  await stack.close();
  await Promise.all([receiver.close(), collector.close()]);
});

const callbacksOf = (id) => receiver.received.filter(({ body }) => body.includes(id));

test("a callback is signed, echoes the metadata, and ends the caller's own trace", async () => {
  const traceId = '0af7651916cd43dd8448eb211c80319c';
  const metadata = { ticket: 'ABC-1', nested: { none: null, empty: '' } };
  const callback_url = `${request.callback_url.replace('//', '//me:p%40ss@')}&token=t0p`;
  stack.model.script([{ text: 'Done.' }]);
  const { body: created } = await api.post(
    'tasks',
    { ...request, metadata, callback_url },
    { traceparent: `00-${traceId}-b7ad6b7169203331-01` },
  );
  const { path, headers, body } = await waitFor('the callback', () => callbacksOf(created.id)[0]);

  expect(Callback.parse(JSON.parse(body))).toMatchObject({
    status: 'completed',
    result: 'Done.',
    metadata,
    trace_id: traceId,
  });
  expect({ path, ...headers }).toMatchObject({
    path: '/done?x=1&token=t0p',
    authorization: `Basic ${btoa('me:p@ss')}`,
    'x-codeforge-event': 'task.completed',
    'x-trace-id': traceId,
    'x-signature-256': `sha256=${createHmac('sha256', 'sign here').update(body).digest('hex')}`,
  });
  expect(await api.getTask(created.id)).toMatchObject({
    callback_url: `${request.callback_url}&token=***`,
    trace_id: traceId,
    metadata,
  });

  const spans = await waitFor('the spans', () => {
    const batches = collector.received.flatMap((sent) => JSON.parse(sent.body).resourceSpans);
    const ours = batches
      .flatMap(({ scopeSpans }) => scopeSpans[0].spans)
      .filter((span) => span.traceId === traceId);
    return ours.length === 4 && ours;
  });
  const parents = spans.map(({ name, parentSpanId }) => [
    name,
    spans.find(({ spanId }) => spanId === parentSpanId)?.name,
  ]);
  expect(Object.fromEntries(parents)).toEqual({
    'POST /api/v1/tasks': undefined,
    'run task': 'POST /api/v1/tasks',
    agent: 'run task',
    callback: 'POST /api/v1/tasks',
  });
});

test('gateway and worker serve metrics, with no id in any label', async () => {
  const gateway = (await api.get('/metrics')).body;
  const worker = await (await fetch(`${await stack.workers[0].ready()}/metrics`)).text();
  expect(gateway).toContain(
    'codeforge_http_requests_total{method="GET",path="/api/v1/tasks/{taskID}",status="200"} 1',
  );
  expect(gateway).toContain('codeforge_queue_depth 0');
  for (const line of [
    'tasks_total{status="completed"} 1',
    'tasks_duration_seconds_count 1',
    'workers_total 3',
    'tokens_total{kind="output"} 20',
    'webhook_deliveries_total{status="success"} 1',
  ]) {
    expect(worker).toContain(`codeforge_${line}`);
  }
  expect(gateway + worker).not.toMatch(/[0-9a-f]{8}-[0-9a-f]{4}-/);
});

test("what is signed names the real team, and a team's own secret replaces the operator's", async () => {
  const team = await addTeam(api, 'b');
  const notify = (format) => ({
    name: format,
    type: 'action',
    config: { kind: 'notify', url: `${receiver.url}/${format}`, format, text: 'Hello' },
  });
  const steps = [
    notify('json'),
    notify('slack'),
    { name: 'echo', type: 'action', config: { kind: 'set', values: { text: 'my own secret' } } },
  ];
  await create(team, 'workflows', { name: 'tell', steps });
  const signerOf = ({ headers, body }) =>
    ['sign here', 'my own secret'].find(
      (secret) =>
        headers['x-signature-256'] ===
        `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
    );
  async function send() {
    const id = await team.createTask({
      ...request,
      provider_key: undefined,
      metadata: { team: 'a' },
    });
    await waitFor('the callback', () => callbacksOf(id)[0]);
    const run = await runWorkflow(team, 'tell');
    const sent = receiver.received
      .slice(-3)
      .map((one) => [JSON.parse(one.body).team, signerOf(one)]);
    return [...sent, run.steps[2].result.text];
  }

  expect(await send()).toEqual([
    ['b', 'sign here'],
    ['b', 'sign here'],
    [undefined, 'sign here'],
    'my own secret',
  ]);
  const changed = await api.call('PATCH', 'teams/b', { callback_secret: 'my own secret' });
  expect(changed.body.has_callback_secret).toBe(true);
  expect(await send()).toEqual([
    ['b', 'my own secret'],
    ['b', 'my own secret'],
    [undefined, 'my own secret'],
    '***',
  ]);
  const seen = [
    changed.body,
    (await api.get('audit')).body,
    await runSql(stack.databaseUrl, 'select * from teams'),
  ];
  expect(JSON.stringify(seen)).not.toContain('my own secret');
  expect(
    (await api.call('PATCH', 'teams/b', { callback_secret: null })).body.has_callback_secret,
  ).toBe(false);
});

test('a callback is tried again under the same id, also by another worker, until it is taken', async () => {
  receiver.status = 503;
  const { id } = await api.runTask({ ...request, config: { source_branch: 'nope' } });
  await waitFor('a first try', () => callbacksOf(id).length > 0);
  await stack.workers.pop().stop('SIGKILL');
  receiver.status = 200;
  await stack.addWorker();

  const taken = await waitFor('the delivery', () =>
    callbacksOf(id).find(({ status }) => status === 200),
  );
  expect(JSON.parse(taken.body)).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('nope'),
  });
  expect(taken.headers['x-codeforge-event']).toBe('task.failed');
  expect(taken.headers['x-codeforge-delivery']).toMatch(/^[0-9a-f-]{36}$/);
  expect(callbacksOf(id)[0]).toMatchObject({
    body: taken.body,
    headers: { 'x-codeforge-delivery': taken.headers['x-codeforge-delivery'] },
  });
});
