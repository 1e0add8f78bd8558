import { once } from 'node:events';
import { connect } from 'node:net';
import { runSql, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, request;
beforeAll(async () => {
  stack = await startStack({ settings: { 'server.stream_keepalive_seconds': 0.05 } });
  api = stack.api;
  request = {
    repo_url: stack.github.createRepo({ a: '1' }).cloneUrl,
    provider_key: 'github',
    prompt: 'Go',
  };
});
afterAll(() => stack.close());

test('a stream that its gateway ends resumes on another, with no gap and no repeat', async () => {
  const leaving = await stack.addGateway();
  const held = Promise.withResolvers();
  stack.model.script([
    { shell: 'echo before' },
    { shell: 'echo after', after: held.promise },
    { text: 'ok' },
  ]);
  const id = await api.createTask(request);
  const first = leaving.stream(id);
  await first.shows('echo before');
  await waitFor('a keepalive', () => first.comments.includes('keepalive'));
  expect(await stack.gateways.at(-1).stop()).toBe(0);
  await first.ended;
  expect(first.named.map(({ name }) => name)).toEqual(['connected']);

  held.resolve();
  const rest = await api.replay(id, { 'last-event-id': `${first.events.at(-1).id}` });
  const whole = await api.replay(id);
  expect([...first.events, ...rest.events]).toEqual(whole.events);
  expect(whole.events.map((event) => event.id)).toEqual(whole.events.map((_, index) => index + 1));
  expect(whole.named).toEqual(
    ['connected', 'done'].map((name) => ({ name, data: { task_id: id, status: 'completed' } })),
  );
  expect((await api.get(`tasks/${id}/stream`, { 'last-event-id': 'x' })).status).toBe(400);
});

test('a stream that lasts too long ends with timeout', async () => {
  const brief = await stack.addGateway({ 'server.stream_max_seconds': 0.2 });
  await stack.stopWorkers();
  const { named } = await brief.replay(await api.createTask(request));
  expect(named.map(({ name }) => name)).toEqual(['connected', 'timeout']);
});

test('a client that stops reading is dropped, while another reads all', async () => {
  const strict = await stack.addGateway({ 'server.stream_stall_seconds': 0.2 });
  const id = await api.createTask(request);
  await runSql(
    stack.databaseUrl,
    `with filled as (update tasks set last_event = 500 where id = $1)
     insert into events select $1, seq, $2 from generate_series(1, 500) seq`,
    [
      id,
      {
        type: 'system',
        event: 'task_requeued',
        data: { reason: 'x'.repeat(60_000) },
        ts: new Date(),
      },
    ],
  );
  const socket = connect(Number(new URL(strict.url).port), '127.0.0.1').pause();
  socket.write(
    `GET /api/v1/tasks/${id}/stream HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer ${api.token}\r\n\r\n`,
  );
  // A socket that never reads learns only from a write that its peer has closed.
  const writing = setInterval(() => socket.write('\r\n'), 50);
  const [error] = await once(socket, 'error');
  clearInterval(writing);
  expect(error.code).toMatch(/ECONNRESET|EPIPE/);

  await api.post(`tasks/${id}/cancel`);
  expect((await api.replay(id)).events).toHaveLength(502);
});
