import { listen } from '@codeforge/runtime';
import { MODEL_KEY, serveOnLoopback, startScriptedModel } from '@codeforge/testkit';
import { afterEach, expect, test } from '@jest/globals';
import { Meter } from './meter.ts';
import { createModelProxy } from './model-proxy.ts';
import { openAiApi } from './openai-api.ts';

const toClose = [];
afterEach(() => Promise.all(toClose.splice(0).map((close) => close())));

async function startProxy(upstream, key = MODEL_KEY) {
  const endpoint = { baseUrl: `${upstream.url}/v1`, key, fetch };
  const { server, token } = createModelProxy({
    api: openAiApi,
    endpoint,
    meter: new Meter(),
    onKeyRefused() {},
  });
  const port = await listen(server, '127.0.0.1');
  toClose.push(upstream.close, () => server.close().closeAllConnections());
  return (path, bearer = token) =>
    fetch(`http://127.0.0.1:${port}${path}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${bearer}` },
      body: '{"model":"m"}',
    });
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
