import { pause } from '@codeforge/runtime';
import { CUT_TEXT, NEVER, TRANSIENT_TROUBLES, startScriptedModel } from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { prepareAgent } from './agent-rig.js';

let model;
beforeAll(async () => (model = await startScriptedModel()));
afterAll(() => model.close());

const DONE = { text: 'Done.' };
const SUMMARY = { text: '<summary>What happened so far.</summary>' };
const modelsAsked = () => new Set(model.requests.map((request) => request.model));

describe.each(['claude-code', 'codex'])('%s', (name) => {
  let run;
  beforeAll(async () => (run = await prepareAgent(name, model)));

  test('rides out 35 failures in a row, on one model and with no part of a cut answer', async () => {
    const failures = TRANSIENT_TROUBLES.flatMap((trouble) =>
      Array.from({ length: 5 }, () => ({ trouble })),
    );
    model.script([{ shell: 'echo 2 > a' }, ...failures, DONE]);
    const { answer, usage, outputs, troubles } = await run();
    expect([answer, troubles.length, usage.turns]).toEqual([DONE.text, 35, 12]);
    expect(modelsAsked().size).toBe(1);
    expect([...outputs, model.requests.at(-1).text].join()).not.toContain(CUT_TEXT);
  });

  test("ends with the breaker's own error", async () => {
    model.script([{ trouble: 'overloaded' }]);
    const handBack = new Error('hand the task back');
    const { error } = await run({ breaker: { waitAfter: () => Promise.reject(handBack) } });
    expect(error).toBe(handBack);
  });

  test('fails on a request that can never fit the rate limit, without a wait or another model', async () => {
    const message = 'Request too large on tokens per min (TPM): Limit 30000, Requested 37313.';
    model.script(() => ({ error: { status: 429, message } }));
    const { error, troubles } = await run();
    expect(error).toMatchObject({
      code: 'run_failed',
      taskCode: 'model_refused',
      message: expect.stringContaining(message),
    });
    expect([troubles, modelsAsked().size]).toEqual([[], 1]);
  });

  test('compacts a context that is nearly full, and names one that stays full', async () => {
    model.script([
      { shell: 'true' },
      { shell: 'true', usage: { input: 990_000 } },
      SUMMARY,
      ...Array.from({ length: 9 }, () => ({ trouble: 'context_full' })),
    ]);
    const { error } = await run();
    expect(model.requests[3].text).toContain('What happened so far.');
    expect(error).toMatchObject({ code: 'run_failed', taskCode: 'context_full' });
  });

  test('books the answer under way when the run is stopped', async () => {
    model.script([{ beforeEnd: NEVER }]);
    const stop = new AbortController();
    const breaker = { onAnswered: () => stop.abort(new Error('stopped')) };
    expect(await run({ signal: stop.signal, breaker })).toMatchObject({
      error: { message: 'stopped' },
      usage: { turns: 1 },
    });
  });

  test('a CLI that fails by itself is at fault, and its lines count as progress', async () => {
    model.script([DONE]);
    let lines = 0;
    const request = { resumeId: '00000000-0000-4000-8000-000000000000' };
    const { error, outputs } = await run({ request, onProgress: () => lines++ });
    expect(error).toMatchObject({ code: 'run_failed', taskCode: 'agent_failed' });
    expect([model.requests, lines]).toEqual([[], outputs.length]);
  });
});

test('Claude Code compacts when the model says that the context is full', async () => {
  const run = await prepareAgent('claude-code', model);
  model.script([{ shell: 'true' }, { shell: 'true' }, { trouble: 'context_full' }, SUMMARY, DONE]);
  expect((await run()).answer).toBe(DONE.text);
  expect(model.requests.at(-1).text).toContain('What happened so far.');
});

test("a fifth request of Codex's sub-agents waits for its turn", async () => {
  const run = await prepareAgent('codex', model);
  const call = (name, input) => ({ tool: { namespace: 'collaboration', name, input } });
  const spawn = (task) =>
    call('spawn_agent', { task_name: task, message: 'Go', fork_turns: 'none' });
  const held = Promise.withResolvers();
  const firstAsked = Promise.withResolvers();
  // Codex runs four agents at most, but the proxy still reads the answer to one that is interrupted.
  const turns = [
    ...['one', 'two', 'three'].map(spawn),
    { ...call('interrupt_agent', { target: 'one' }), after: firstAsked.promise },
    spawn('four'),
  ];
  const results = ['two', 'three', 'four'].map((task) => `Result of /root/${task}`);
  let open = 0;
  let mostOpen = 0;
  function chooseTurn({ body, text }) {
    mostOpen = Math.max(mostOpen, ++open);
    const agent = JSON.parse(body.client_metadata['x-codex-turn-metadata']).agent_name;
    if (agent === '/root/one') firstAsked.resolve();
    if (agent !== '/root') return { text: `Result of ${agent}`, after: held.promise };
    // Nothing outside the proxy shows that a request is waiting, so it is given time to arrive.
    if (turns.length === 1) void pause(1500).then(held.resolve);
    const isOver = results.every((result) => text.includes(result)) || model.requests.length > 14;
    return turns.shift() ?? (isOver ? DONE : call('wait_agent', { timeout_ms: 10_000 }));
  }
  model.script(chooseTurn, { onEntry: () => open-- });
  const { answer, outputs } = await run();
  expect([answer, mostOpen]).toEqual([DONE.text, 4]);
  for (const result of results) expect(model.requests.at(-1).text).toContain(result);
  expect(outputs.join()).not.toContain('429');
});
