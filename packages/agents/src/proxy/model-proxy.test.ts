import { listen } from '@codeforge/runtime';
import {
  MODEL_KEY,
  serveOnLoopback,
  startReceiver,
  startScriptedModel,
  waitFor,
} from '@codeforge/testkit';
import { afterEach, expect, test } from '@jest/globals';
import { Meter } from './meter.ts';
import { createModelProxy } from './model-proxy.ts';
import { openAiApi } from './openai-api.ts';

const toClose = [];
afterEach(() => Promise.all(toClose.splice(0).map((close) => close())));

async function startProxy(upstream, key = MODEL_KEY, limits = {}) {
  const endpoint = { baseUrl: upstream.url + (upstream.path ?? '/v1'), key, fetch };
  const meter = new Meter({ limits, pricing: () => 0 });
  const { server, token, close } = createModelProxy({
    api: openAiApi,
    endpoint,
    meter,
    onKeyRefused() {},
    onFatalError() {},
  });
  const port = await listen(server, '127.0.0.1');
  toClose.push(close, upstream.close, () => server.close().closeAllConnections());
  const post = (path, bearer = token, extra = {}, signal) =>
    fetch(`http://127.0.0.1:${port}${path}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${bearer}` },
      body: JSON.stringify({ model: 'm', ...extra }),
      signal,
    });
  return Object.assign(post, { meter });
}

test("only the run's token on a model route gets through", async () => {
  const model = await startScriptedModel();
  model.script([{ text: 'hi' }]);
  const post = await startProxy(model);
  expect((await post('/v1/responses', MODEL_KEY)).status).toBe(401);
  expect((await post('/v1/files')).status).toBe(404);
  expect(model.requests).toEqual([]);
  expect((await post('/v1/responses')).status).toBe(200);
});

test('an endpoint that quotes the key does not show it to the CLI', async () => {
  const post = await startProxy(await startScriptedModel(), 'a-key-that-is-refused');
  expect(await (await post('/v1/responses')).text()).toContain('invalid key ***');
});

test('an answer is passed on before it has ended', async () => {
  const upstream = await serveOnLoopback((_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: first\n\n');
  });
  const post = await startProxy(upstream);
  const { value } = await (await post('/v1/responses')).body.getReader().read();
  expect(Buffer.from(value).toString()).toBe('data: first\n\n');
});

test("tools that run on the vendor's side are refused", async () => {
  const model = await startScriptedModel();
  const post = await startProxy(model);
  for (const extra of [
    { tools: [{ type: 'web_search' }] },
    { tools: [{ type: 'namespace', tools: [{ type: 'web_search' }] }] },
    { input: [{ type: 'additional_tools', tools: [{ type: 'mcp' }] }] },
    { previous_response_id: 'resp_1' },
    { mcp_servers: [{}] },
    { background: true },
  ]) {
    expect((await post('/v1/responses', undefined, extra)).status).toBe(400);
  }
  expect(model.requests).toEqual([]);
});

test('a client that hangs up before the count arrives is charged all the same', async () => {
  const model = await startScriptedModel();
  const held = Promise.withResolvers();
  model.script([{ text: 'hi', after: held.promise, usage: { output: 77 } }]);
  const post = await startProxy(model);
  const hangUp = new AbortController();
  const asking = post('/v1/responses', undefined, {}, hangUp.signal).catch(() => undefined);
  await waitFor('the request', () => model.requests.length > 0);
  hangUp.abort();
  await asking;
  held.resolve();
  expect(
    await waitFor('the count', () => post.meter.usage.turns > 0 && post.meter.usage),
  ).toMatchObject({ output_tokens: 77 });
});

test('an answer that breaks off is booked at a token for each piece', async () => {
  const upstream = await serveOnLoopback((_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.end('data: {"type":"response.output_text.delta","delta":"a"}\n\n'.repeat(7));
  });
  const post = await startProxy(upstream);
  await post('/v1/responses');
  expect(await waitFor('the count', () => post.meter.usage.output_tokens || undefined)).toBe(7);
});

test('requests that race cannot take more turns than the limit', async () => {
  const model = await startScriptedModel();
  model.script(() => ({ text: 'hi' }));
  const post = await startProxy(model, MODEL_KEY, { max_turns: 2 });
  await Promise.all([1, 2, 3, 4, 5, 6].map(() => post('/v1/responses')));
  expect(model.requests).toHaveLength(2);
});

test('Azure gets its query and its header, and an answer without a count is estimated', async () => {
  const receiver = await startReceiver();
  const post = await startProxy({ ...receiver, path: '/openai?api-version=preview' });
  await post('/v1/responses?other=1');
  expect(receiver.received).toMatchObject([
    { path: '/openai/responses?api-version=preview', headers: { 'api-key': MODEL_KEY } },
  ]);
  expect(await waitFor('the count', () => post.meter.usage.input_tokens || undefined)).toBe(4);
});
