import { serveOnLoopback } from '@codeforge/testkit';
import { afterEach, expect, test } from '@jest/globals';
import { ApiError, createClient } from './index.ts';

const ID = '77a2ffbd-11b6-4654-9325-89306d55bc89';
const params = { taskID: ID };
const ts = '2026-02-26T18:38:10.277Z';
let server;
afterEach(() => server.close());

/** Starts a scripted gateway, which gives each request the next of `answers`. */
async function connect(...answers) {
  const seen = [];
  server = await serveOnLoopback((request, response) => {
    seen.push({ url: request.url, ...request.headers });
    answers.shift()(response);
  });
  return { seen, client: createClient({ url: `${server.url}/base/`, token: 'made-up' }) };
}

const json = (status, body) => (response) => response.writeHead(status).end(JSON.stringify(body));
const cut = (response) => response.destroy();
const event = (id, name = 'review_started') =>
  `id: ${id}\ndata: ${JSON.stringify({ type: 'system', event: name, data: null, ts })}\n\n`;
const stream = (body, then) => (response) =>
  response
    .writeHead(200, { 'content-type': 'text/event-stream' })
    .write(`event: connected\ndata: {}\n\n${body}`, () => then?.(response));

test('a task is created once, however often its answer is lost', async () => {
  const { client, seen } = await connect(
    cut,
    json(502, 'Bad Gateway'),
    json(201, { id: ID, status: 'pending', created_at: ts }),
  );
  expect((await client.createTask({ body: { repo_url: 'a', prompt: 'b' } })).id).toBe(ID);
  expect(seen.map((request) => request['idempotency-key'])).toEqual(
    Array(3).fill(seen[0]['idempotency-key']),
  );
  expect(seen[0]).toMatchObject({
    url: '/base/api/v1/tasks',
    'idempotency-key': expect.stringMatching(/\d/),
  });
});

test('another write is not repeated', async () => {
  const { client, seen } = await connect(cut);
  await expect(client.instructTask({ params, body: { prompt: 'b' } })).rejects.toThrow(
    `cannot reach ${server.url}`,
  );
  expect(seen).toHaveLength(1);
});

test("a refusal has the server's words, and a strange answer is no success", async () => {
  const { client } = await connect(
    json(400, { error: 'Bad Request', message: 'no', fields: { a: 'b' } }),
    json(200, '<html>'),
  );
  await expect(client.listKeys()).rejects.toMatchObject({
    message: 'no',
    status: 400,
    fields: { a: 'b' },
  });
  await expect(client.listKeys()).rejects.toThrow('not as this version of CodeForge does');
});

test('a name cannot lead to another route', async () => {
  const { client, seen } = await connect(json(200, { message: '' }));
  await client.deleteKey({ params: { name: '../teams/a?b' } });
  await expect(client.deleteKey({ params: { name: '..' } })).rejects.toThrow(ApiError);
  expect(seen.map(({ url }) => url)).toEqual(['/base/api/v1/keys/..%2Fteams%2Fa%3Fb']);
});

test('a stream resumes after a cut, an outage, a timeout and silence, with no gap or repeat', async () => {
  const { client, seen } = await connect(
    stream(event(1) + event(2).slice(0, -9), (response) => response.socket.end()),
    json(503, { error: '', message: 'away' }),
    stream(`${event(2)}event: timeout\ndata: {}\n\n`, (response) => response.end()),
    stream(event(3, 'from_a_later_version')),
    stream(`${event(4)}event: done\ndata: {}\n\n`),
  );
  const errors = [];
  const onConnection = ({ error }) => error && errors.push(error.message);
  const events = await Array.fromAsync(
    client.streamTask({ params, silenceSeconds: 1, onConnection }),
  );
  expect(events.map(({ id }) => id)).toEqual([1, 2, 4]);
  expect(seen.map((request) => request['last-event-id'])).toEqual(['0', '1', '1', '2', '3']);
  expect(errors).toEqual([
    expect.stringContaining('cannot reach'),
    'away',
    expect.stringContaining('silent'),
  ]);
});

test('a stream ends at a refusal, and at an abort', async () => {
  const { client } = await connect(json(401, { error: '', message: 'revoked' }), stream(event(1)));
  await expect(client.streamTask({ params }).next()).rejects.toThrow('revoked');
  const leaving = new AbortController();
  const events = client.streamTask({ params, signal: leaving.signal });
  await events.next();
  leaving.abort(new Error('left'));
  await expect(events.next()).rejects.toThrow('left');
});
