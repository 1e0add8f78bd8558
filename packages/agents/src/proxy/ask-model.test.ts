import { once } from 'node:events';
import {
  CUT_TEXT,
  MODEL_KEY,
  NEVER,
  TRANSIENT_TROUBLES,
  realistic,
  serveOnLoopback,
  startScriptedModel,
  waitFor,
} from '@codeforge/testkit';
import { afterEach, describe, expect, test } from '@jest/globals';
import { closeProxies, startProxy } from '../../test/proxy-rig.js';
import { anthropicApi } from './anthropic-api.ts';
import { openAiApi } from './openai-api.ts';

afterEach(closeProxies);

const WHOLE = { text: 'The whole answer.' };

describe.each([anthropicApi, openAiApi])('$vendor', (api) => {
  async function start(script, options) {
    const model = await startScriptedModel();
    model.script(script);
    return { model, post: await startProxy(model, { api, ...options }) };
  }

  test.each(TRANSIENT_TROUBLES)('the client sees nothing of %s', async (trouble) => {
    const { model, post } = await start([{ trouble }, { trouble }, WHOLE]);
    const answer = await post();
    const text = await answer.text();
    expect([answer.status, text]).toEqual([200, expect.stringContaining(WHOLE.text)]);
    expect(text).not.toMatch(new RegExp(`${CUT_TEXT}|error`));
    expect(post.troubles).toMatchObject(
      [1, 2].map(() => ({ message: expect.stringContaining(model.url) })),
    );
    const turns = trouble.endsWith('mid_stream') ? 3 : 1;
    expect(post.answered).toHaveLength(turns);
    expect(post.meter.usage).toMatchObject({ turns, output_tokens: 20 + model.ledger.cut.output });
  });

  test("under mixed trouble, the booked spend is the model's own count", async () => {
    const { model, post } = await start(realistic(() => WHOLE, { seed: 1, troubleRates: 0.5 }));
    const texts = await Promise.all(Array.from({ length: 20 }, async () => (await post()).text()));
    expect(texts.filter((text) => !text.includes(WHOLE.text))).toEqual([]);
    const { answered, cut, refused } = model.ledger;
    expect(Math.min(cut.turns, refused)).toBeGreaterThan(0);
    // OpenAI gives no count for a cut answer, whose input is estimated from the request's size.
    const estimate = cut.turns * Math.ceil(model.requests[0].text.length / 4);
    expect(post.meter.usage).toMatchObject({
      turns: answered.turns + cut.turns,
      input_tokens: answered.input + (api === openAiApi ? estimate : cut.input),
      output_tokens: answered.output + cut.output,
    });
  });

  test('the breaker gets Retry-After, and its refusal ends the run', async () => {
    const refusal = new Error('long enough');
    const { model, post } = await start(
      () => ({ trouble: 'rate_limited', retryAfterSeconds: 120 }),
      { waitAfter: () => Promise.reject(refusal) },
    );
    await post();
    await post();
    expect(post.troubles).toMatchObject([{ retryAfterSeconds: 120 }]);
    expect(post.fatalErrors[0]).toBe(refusal);
    expect(model.requests).toHaveLength(1);
  });

  test.each([
    ['model_out_of_credit', { trouble: 'out_of_credit' }, /no credit left.*add credit/],
    [
      'model_key_refused',
      { error: { status: 403, message: `API key ${MODEL_KEY} is off` } },
      /key \*\*\* is off/,
    ],
  ])('%s ends the run at once, with the remedy', async (taskCode, turn, message) => {
    const { model, post } = await start([turn]);
    await post();
    expect(post.fatalErrors).toMatchObject([{ code: 'provider_refused', taskCode }]);
    for (const part of [model.url, message, 'THE_KEY_SETTING'])
      expect(post.fatalErrors[0].message).toMatch(part);
    expect([post.troubles, post.meter.usage.turns]).toEqual([[], 0]);
  });

  test('a full context is passed on for the CLI to compact, and is not booked', async () => {
    const { post } = await start([{ trouble: 'context_full' }, WHOLE]);
    expect(await (await post()).text()).toMatch(/prompt is too long|context_length_exceeded/);
    expect(post.proxy.findLastFailure().kind).toBe('context_full');
    expect([post.troubles, post.fatalErrors, post.meter.usage.turns]).toEqual([[], [], 0]);
    await post();
    expect(post.proxy.findLastFailure()).toBeUndefined();
  });

  test('a model that is silent, before or during its answer, is asked again', async () => {
    const { post } = await start([{ after: NEVER }, { beforeEnd: NEVER }, WHOLE], {
      idleSeconds: 1,
    });
    expect(await (await post()).text()).toContain(WHOLE.text);
    expect(post.troubles).toMatchObject(
      [1, 2].map(() => ({
        message: expect.stringContaining('cli.idle_seconds'),
        silentSeconds: 1,
      })),
    );
  });

  test('an answer under way is booked when the run is stopped', async () => {
    const { model, post } = await start([{ beforeEnd: NEVER }]);
    const asking = post().catch(() => undefined);
    await waitFor('the first output', () => post.answered.length > 0);
    expect(post.progress).not.toEqual([]);
    await post.proxy.close();
    const { usage } = post.meter;
    await waitFor("the model's count", () => model.ledger.cut.turns === 1);
    expect(usage).toMatchObject({ turns: 1, output_tokens: model.ledger.cut.output });
    expect([post.troubles, post.fatalErrors]).toEqual([[], []]);
    await asking;
  });
});

const serveEvents = (...events) =>
  serveOnLoopback((_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.write(events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join(''));
  });
const DELTA = { type: 'response.output_text.delta', delta: 'a piece' };

test('a stream that stays open after its last event is a whole answer', async () => {
  const post = await startProxy(await serveEvents(DELTA, { type: 'response.completed' }));
  expect(await (await post()).text()).toContain('a piece');
  expect(post.troubles).toEqual([]);
});

test('an answer that is refused halfway is booked, and reaches the CLI without its output', async () => {
  const failed = { type: 'response.failed', response: { error: { code: 'invalid_prompt' } } };
  const post = await startProxy(await serveEvents(DELTA, DELTA, failed));
  expect(await (await post()).text()).toBe(`data: ${JSON.stringify(failed)}\n\n`);
  expect(post.meter.usage).toMatchObject({ turns: 1, output_tokens: 2 });
});

test('answers that keep ending early are booked, and end the run in the end', async () => {
  const upstream = await serveOnLoopback((_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.end(`data: ${JSON.stringify(DELTA)}\n\n`.repeat(7));
  });
  const post = await startProxy(upstream);
  await post();
  expect(post.fatalErrors).toMatchObject([
    { code: 'provider_refused', taskCode: 'model_unavailable' },
  ]);
  expect(post.meter.usage).toMatchObject({ turns: 20, output_tokens: 140 });
});

test('a refused connection is waited out, until the client leaves', async () => {
  const closed = await serveOnLoopback(() => {});
  await closed.close();
  const waitEnded = Promise.withResolvers();
  const waitAfter = async (signal) => {
    await once(signal, 'abort');
    waitEnded.resolve();
    signal.throwIfAborted();
  };
  const post = await startProxy(closed, { waitAfter });
  const leaving = new AbortController();
  const asking = post(undefined, undefined, {}, leaving.signal).catch(() => undefined);
  await waitFor('the wait', () => post.troubles.length > 0);
  leaving.abort();
  await Promise.all([asking, waitEnded.promise]);
  await post.proxy.close();
  expect(post.troubles).toMatchObject([{ message: expect.stringContaining('ECONNREFUSED') }]);
  expect(post.fatalErrors).toEqual([]);
});

test('a redirect, and https to a plain port, are wrong settings and not trouble', async () => {
  const upstream = await serveOnLoopback((_, response) =>
    response.writeHead(308, { location: '/elsewhere' }).end(),
  );
  for (const url of [upstream.url, upstream.url.replace('http', 'https')]) {
    const post = await startProxy(
      { ...upstream, url },
      { waitAfter: () => Promise.reject(new Error('waited')) },
    );
    await post();
    expect(post.fatalErrors).toMatchObject([{ message: expect.stringContaining('base_url') }]);
  }
});

test('a gateway that cannot count tokens does not trip the breaker', async () => {
  const upstream = await serveOnLoopback((_, response) => response.writeHead(501).end());
  const post = await startProxy(upstream, { api: anthropicApi });
  expect((await post('/v1/messages/count_tokens')).status).toBe(501);
  expect([post.troubles, post.proxy.findLastFailure()]).toEqual([[], undefined]);
});
