import { NEVER, runSql, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api, model, repo_url;
beforeAll(async () => {
  const prices = JSON.stringify({ 'dime-a-turn': { input: 1000, output: 0 } });
  stack = await startStack({ settings: { prices, 'workers.lease_seconds': 2 } });
  ({ api, model } = stack);
  repo_url = stack.github.createRepo({ a: '1\n' }).cloneUrl;
});
afterAll(() => stack.close());

const request = (config) => ({
  repo_url,
  provider_key: 'github',
  prompt: 'Go',
  config: { ai_model: 'dime-a-turn', ...config },
});
const forever = () => ({ shell: 'true' });

describe.each(['claude-code', 'codex'])('%s', (cli) => {
  test.each([
    ['max_budget_usd', 0.25],
    ['max_turns', 3],
    ['max_tokens', 300],
  ])('an agent that never stops is stopped by %s, and its spend is kept', async (limit, value) => {
    model.script(forever);
    expect(await api.runTask(request({ cli, [limit]: value }))).toMatchObject({
      status: 'failed',
      error: expect.stringContaining(`config.${limit}`),
      usage: { turns: 3, input_tokens: 300, output_tokens: 60, cost_usd: 0.3 },
    });
    expect(model.requests).toHaveLength(3);
  });

  test('its default model has a price, and a budget on a model without one is refused', async () => {
    model.script([{ text: 'ok' }]);
    const priced = await api.runTask(
      request({ cli, ai_model: null, max_budget_usd: 1, max_turns: 1 }),
    );
    expect([priced.status, priced.usage.cost_usd > 0]).toEqual(['completed', true]);

    model.script(forever);
    const task = await api.runTask(request({ cli, ai_model: 'home-made', max_budget_usd: 1 }));
    expect(task.error).toContain('"home-made" has no price');
    expect(model.requests).toEqual([]);
  });
});

test('what was written before the limit can be read and continued from', async () => {
  model.script(() => ({ shell: 'echo half > notes' }));
  const { id, status } = await api.runTask(request({ max_turns: 1 }));
  expect([status, (await api.get(`tasks/${id}/diff`)).body]).toEqual([
    'failed',
    expect.stringContaining('+half'),
  ]);
  model.script([{ text: 'ok' }]);
  expect((await api.runTask(request({ workspace_task_id: id }))).status).toBe('completed');
});

test("the agent's own commands spend from the same budget", async () => {
  const spree = `for (let i = 0; i < 9; i++) await fetch(process.env.ANTHROPIC_BASE_URL + "/v1/messages", {
    method: "POST", headers: { "x-api-key": process.env.ANTHROPIC_API_KEY, "anthropic-version": "1" },
    body: JSON.stringify({ model: "dime-a-turn", max_tokens: 9 }) }).then((answer) => answer.text())`;
  model.script(() => ({ shell: `node --input-type=module -e '${spree}'` }));
  expect((await api.runTask(request({ max_budget_usd: 0.3 }))).error).toContain('max_budget_usd');
  expect(model.requests.map(({ body }) => body.max_tokens === 9)).toEqual([false, true, true]);
});

test('a crash neither hides what was spent nor starts the limit afresh', async () => {
  model.script([forever(), forever(), { after: NEVER }]);
  const id = await api.createTask(request({ max_turns: 3 }));
  await waitFor('the third request', () => model.requests.length === 3);
  await stack.workers.pop().stop('SIGKILL');
  model.script(forever);
  await stack.addWorker();
  expect(await api.settled(id)).toMatchObject({
    status: 'failed',
    usage: { turns: 3, cost_usd: 0.3 },
  });
  expect(model.requests).toHaveLength(1);
});

test("a team's monthly budget stops a run under way", async () => {
  await runSql(
    stack.databaseUrl,
    'with earlier as (update spend set day = day - 31) update teams set monthly_budget_usd = 0.15',
  );
  model.script(forever);
  expect((await api.runTask(request())).error).toContain('monthly_budget_usd');
  expect(model.requests).toHaveLength(2);
});
