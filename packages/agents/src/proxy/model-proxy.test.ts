import { MODEL_KEY, startReceiver, startScriptedModel, waitFor } from '@codeforge/testkit';
import { afterEach, expect, test } from '@jest/globals';
import { closeProxies, startProxy } from '../../test/proxy-rig.js';
import { MAX_IN_FLIGHT } from './request-queue.ts';

afterEach(closeProxies);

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
  const post = await startProxy(await startScriptedModel(), { key: 'a-key-that-is-refused' });
  expect(await (await post('/v1/responses')).text()).toContain('invalid key ***');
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

test('requests past the limit wait for their turn', async () => {
  const model = await startScriptedModel();
  const held = Promise.withResolvers();
  model.script(() => ({ text: 'hi', after: held.promise }));
  const post = await startProxy(model);
  const answers = Array.from({ length: MAX_IN_FLIGHT + 3 }, () => post('/v1/responses'));
  await waitFor('every request', () => post.received.length === answers.length);
  await waitFor('the first requests', () => model.requests.length >= MAX_IN_FLIGHT);
  expect(model.requests).toHaveLength(MAX_IN_FLIGHT);
  held.resolve();
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual(answers.map(() => 200));
});

test('requests that race cannot take more turns than the limit', async () => {
  const model = await startScriptedModel();
  model.script(() => ({ text: 'hi' }));
  const post = await startProxy(model, { limits: { max_turns: 2 } });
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
