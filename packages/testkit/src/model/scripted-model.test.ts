import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { waitFor } from '../wait-for.ts';
import { realistic } from './realistic.ts';
import { MODEL_KEY, NEVER, startScriptedModel } from './scripted-model.ts';
import { CUT_TEXT, TRANSIENT_TROUBLES } from './turn.ts';

let model;
beforeAll(async () => (model = await startScriptedModel()));
afterAll(() => model.close());

describe.each([
  ['/v1/messages', { 'x-api-key': MODEL_KEY, 'anthropic-version': '2023-06-01' }, 529, 2],
  ['/v1/responses', { authorization: `Bearer ${MODEL_KEY}` }, 503, 1],
])('%s', (path, headers, overloaded, cutOutput) => {
  const body = JSON.stringify({ model: 'm', max_tokens: 1 });
  const post = (signal) => fetch(model.url + path, { method: 'POST', headers, body, signal });

  test('the ledger bills answers and cut answers, and counts the rest as refused', async () => {
    const entries = [];
    model.script(
      [...TRANSIENT_TROUBLES.map((trouble) => ({ trouble })), { usage: { cached: 5 } }],
      { keepsRequests: false, onEntry: (entry) => entries.push(entry.outcome) },
    );
    const seen = [];
    for (let count = 0; count < 8; count++) {
      const answer = await post().catch(() => undefined);
      const text = await answer?.text().catch(() => undefined);
      seen.push([answer?.status, text?.includes(CUT_TEXT)]);
    }
    expect(seen).toEqual([
      [overloaded, false],
      [429, false],
      [500, false],
      [200, false],
      [200, true],
      [undefined, undefined],
      [200, undefined],
      [200, false],
    ]);
    expect(model.ledger).toMatchObject({
      answered: { turns: 1, input: 100, cached: 5, output: 20 },
      cut: { turns: 2, input: 200, output: 2 * cutOutput },
      refused: 5,
    });
    expect(entries.slice(4)).toEqual(['cut', 'refused', 'cut', 'answered']);
    expect(model.requests).toEqual([]);
  });

  test('a client that leaves is billed only if its answer has begun', async () => {
    model.script([{ beforeEnd: NEVER }, { delayMs: 60_000 }]);
    const leaving = new AbortController();
    await post(leaving.signal);
    const slow = post(leaving.signal).catch(() => undefined);
    await waitFor('the second request', () => model.requests.length === 2);
    leaving.abort();
    await slow;
    await waitFor('both entries', () => model.ledger.abandoned + model.ledger.cut.turns === 2);
    expect(model.ledger).toMatchObject({ abandoned: 1, answered: { turns: 0 } });
  });

  test('an outage uses none of the turns of the script', async () => {
    model.script([{ text: 'Hello.' }]);
    model.startOutage({ trouble: 'rate_limited', retryAfterSeconds: 7 });
    expect((await post()).headers.get('retry-after')).toBe('7');
    model.endOutage();
    expect(await (await post()).text()).toContain('Hello.');
  });
});

test('the realistic mode follows its seed and its rates, and keeps the order of the script', () => {
  const script = Array.from({ length: 1000 }, (_, index) => ({ text: `${index}` }));
  const play = (seed) => {
    const next = realistic(script, { seed, troubleRates: 0.3, slow: { rate: 0.1, maxMs: 50 } });
    return script.map(() => next({}));
  };
  const turns = play(1);
  expect(play(1)).toEqual(turns);
  expect(play(2)).not.toEqual(turns);
  const answers = turns.filter((turn) => !turn.trouble).map(({ text }) => ({ text }));
  expect(answers).toEqual(script.slice(0, answers.length));
  expect(answers.length / 1000).toBeCloseTo(0.7, 1);
  expect(turns.filter((turn) => turn.delayMs).length / 1000).toBeCloseTo(0.1, 1);
  expect(new Set(turns.flatMap((turn) => turn.trouble ?? []))).toEqual(new Set(TRANSIENT_TROUBLES));
});
