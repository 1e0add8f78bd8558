import { MODEL_KEY, NEVER, sampleReview, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

const FILES = { 'app.js': 'one\n' };
const SETTINGS = {
  'workers.lease_seconds': 4,
  'workers.concurrency': 2,
  'tasks.model_retry_seconds': 3,
};

let stack, api, model;
beforeAll(async () => {
  stack = await startStack({ queue: 'redis', settings: SETTINGS });
  ({ api, model } = stack);
});
afterEach(() => {
  model.endOutage();
  expect([...stack.github.violations, ...stack.gitlab.violations]).toEqual([]);
});
afterAll(() => stack.close());

const start = (repo, config) =>
  api.createTask({ repo_url: repo.cloneUrl, provider_key: repo.type, prompt: 'Write it', config });
const waiting = (id, reason) =>
  waitFor(`a wait for the ${reason}`, async () => {
    const task = await api.getTask(id);
    expect(task.error).toBeUndefined();
    return task.waiting?.reason === reason && task;
  });
const EDIT = { shell: 'echo first > a.txt' };
const DONE = { text: 'Done.' };

test.each([
  ['claude-code', 'overloaded'],
  ['codex', 'rate_limited'],
])('%s rides out a moment of %s in its slot', async (cli, trouble) => {
  model.script([EDIT, { trouble }, DONE]);
  const task = await api.settled(await start(stack.github.createRepo(FILES), { cli }));
  expect(task).toMatchObject({ status: 'completed', usage: { turns: 2 } });
  const { milestones, transcript } = await api.replay(task.id);
  expect(milestones).not.toContain('task_requeued');
  expect(transcript.join()).toContain('waiting for the model');
});

test('an outage holds the queue of its own key only, fails nothing, and leaves a review pending', async () => {
  const repo = stack.github.createRepo(FILES);
  const otherKey = 'another-made-up-model-key';
  model.keys.add(otherKey);
  let isDown = false;
  model.script(({ text, headers }) => {
    if (headers['x-api-key'] === otherKey) return DONE;
    if (isDown) return { trouble: 'overloaded' };
    if (text.includes('Review pull request')) return { structured: sampleReview() };
    if (model.requests.length > 1) return DONE;
    isDown = true;
    return EDIT;
  });
  const first = await start(repo);
  const { waiting: wait } = await waiting(first, 'model');
  expect(wait).toMatchObject({
    message: expect.stringContaining('529'),
    until: expect.any(String),
  });
  expect((await api.get(`tasks/${first}/diff`)).body).toContain('+first');

  const pull = repo.openPull({ 'app.js': 'two\n' });
  const { task_id: review } = (await api.deliver(stack.github.delivery(pull))).body;
  const queued = await Promise.all(Array.from({ length: 4 }, () => start(repo)));
  for (const id of [review, ...queued]) await waiting(id, 'model');
  const other = await api.settled(await start(repo, { ai_api_key: otherKey }));
  expect(other.status).toBe('completed');
  const states = () => repo.statuses.map(({ state }) => state);
  await waitFor('a status', () => states().length > 0);
  expect(new Set(states())).toEqual(new Set(['pending']));

  const canceled = queued.pop();
  await api.post(`tasks/${canceled}/cancel`);
  expect(await api.settled(canceled)).toMatchObject({ error_code: 'canceled' });

  isDown = false;
  for (const id of [first, review, ...queued]) {
    const task = await api.settled(id);
    expect([task.status, task.waiting]).toEqual(['completed', undefined]);
  }
  expect((await api.get(`tasks/${first}/diff`)).body).toContain('+first');
  expect(states().at(-1)).toBe('success');
});

test("an API task waits out a forge's outage", async () => {
  const outage = { match: /info\/refs$/, status: 503, times: Infinity };
  stack.gitlab.faults.push(outage);
  model.script([DONE]);
  const id = await start(stack.gitlab.createRepo(FILES));
  expect((await waiting(id, 'forge')).waiting.message).toContain('503');
  outage.times = 0;
  expect((await api.settled(id)).status).toBe('completed');
});

test("a long fetch is shown as a wait, and does not use the task's time", async () => {
  const fetched = Promise.withResolvers();
  stack.gitlab.holds.push({ match: /info\/refs$/, until: () => fetched.promise });
  model.script(() => ({ after: NEVER }));
  const id = await start(stack.gitlab.createRepo(FILES), { timeout_seconds: 1 });
  await waiting(id, 'fetch').then(fetched.resolve);
  expect(await api.settled(id)).toMatchObject({ error_code: 'timed_out' });
  expect((await api.replay(id)).milestones).toContain('clone_completed');
});

test('a silent model makes a task wait', async () => {
  await stack.stopWorkers();
  await stack.addWorker({ 'cli.idle_seconds': 4 });
  model.script([{ after: NEVER }, DONE]);
  const task = await api.settled(await start(stack.github.createRepo(FILES)));
  expect(task.status).toBe('completed');
  expect((await api.replay(task.id)).events).toContainEqual(
    expect.objectContaining({ data: expect.objectContaining({ cause: 'model' }) }),
  );
});

test('Retry-After is honoured, and after the bounded wait the task fails with its work kept', async () => {
  await stack.stopWorkers();
  await stack.addWorker({ 'tasks.max_wait_seconds': 8 });
  model.script([EDIT, { trouble: 'rate_limited', retryAfterSeconds: 120 }]);
  const id = await start(stack.github.createRepo(FILES));
  const { since, until } = (await waiting(id, 'model')).waiting;
  expect(Math.round((Date.parse(until) - Date.parse(since)) / 60_000)).toBe(2);

  const task = await api.settled(id);
  expect(task).toMatchObject({
    error_code: 'model_unavailable',
    changes_summary: { files_created: 1 },
  });
  expect(task.error).toContain('tasks.max_wait_seconds');
  expect(task.error).not.toContain(MODEL_KEY);
  expect(model.requests).toHaveLength(2);
});
