import { BOT, create, readExample, startReceiver, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

const EACH_SECOND = '* * * * * *';
const YEARLY = '0 0 1 1 *';

let stack, api, model, receiver;
beforeAll(async () => {
  [stack, receiver] = await Promise.all([startStack({ workers: 2 }), startReceiver()]);
  ({ api, model } = stack);
  const config = { url: `${receiver.url}/{{.RunID}}`, method: 'POST' };
  await create(api, 'workflows', {
    name: 'ping',
    steps: [{ name: 'ping', type: 'fetch', config }],
  });
});
afterAll(() => Promise.all([stack.close(), receiver.close()]));

const change = (name, body) => api.call('PATCH', `schedules/${name}`, body);
const history = async (name, status) =>
  (await api.get(`schedules/${name}/history`)).body.runs.filter(
    (run) => run.status === (status ?? run.status),
  );

async function pause(name) {
  await change(name, { paused: true });
  await waitFor('its runs to end', async () => (await history(name, 'running')).length === 0);
}

test("the manual's schedule is due on a Monday morning in its own zone", async () => {
  const { next_run_at } = await create(api, 'schedules', readExample('weekly'));
  const format = { timeZone: 'Europe/Prague', weekday: 'long', hour: 'numeric', hour12: false };
  expect(new Date(next_run_at).toLocaleString('en-GB', format)).toMatch(/^Monday\D+06$/);
  expect((await api.post('schedules', readExample('weekly'))).status).toBe(409);
  expect((await api.call('DELETE', 'schedules/weekly')).status).toBe(200);
  expect((await api.get('schedules')).body.schedules).toEqual([]);
});

test.each([
  ['cron', { cron: 'often' }],
  ['cron', { cron: '0 0 30 2 *' }],
  ['timezone', { timezone: 'Mars/Olympus' }],
  ['workflow', { workflow: 'missing' }],
  ['params.x', { params: { x: '1' } }],
  ['task', { workflow: null }],
  ['task', { task: { repo_url: 'https://git.example/a/b', prompt: 'Go' } }],
])('a schedule is refused for its %s', async (field, more) => {
  const { body } = await api.post('schedules', {
    name: 'bad',
    cron: YEARLY,
    workflow: 'ping',
    ...more,
  });
  expect(Object.keys(body.fields)).toEqual([field]);
});

test('with two workers, each tick fires once', async () => {
  await create(api, 'schedules', { name: 'often', cron: EACH_SECOND, workflow: 'ping' });
  await waitFor('three runs', () => receiver.received.length >= 3);
  await pause('often');
  const ticks = await history('often');
  expect(new Set(ticks.map(({ due_at }) => due_at)).size).toBe(ticks.length);
  expect(receiver.received.splice(0).map(({ path }) => path)).toEqual(
    (await history('often', 'completed')).map(({ run_id }) => `/${run_id}`).toReversed(),
  );
});

test('it pauses after five failures, and a resume starts the count again', async () => {
  receiver.status = 404;
  await create(api, 'schedules', { name: 'broken', cron: EACH_SECOND, workflow: 'ping' });
  const reason = await waitFor(
    'the pause',
    async () => (await api.get('schedules/broken')).body.pause_reason,
  );
  expect([reason, (await history('broken', 'failed')).length]).toEqual([
    expect.stringContaining('answered 404'),
    5,
  ]);
  receiver.status = 200;
  await change('broken', { paused: false });
  await waitFor('a good run', async () => (await history('broken', 'completed')).length > 0);
  await pause('broken');
  receiver.received.length = 0;
});

test('runs do not overlap, share one conversation, and tell nobody when there is nothing to tell', async () => {
  const repo = stack.github.createRepo({ a: '1\n' });
  const task = {
    repo_url: repo.cloneUrl,
    access_token: BOT.token,
    prompt: 'Any news?',
    callback_url: receiver.url,
  };
  const held = Promise.withResolvers();
  model.script([
    { text: 'NOTHING_TO_REPORT', after: held.promise },
    { shell: 'cat a' },
    { text: 'It moved.' },
  ]);
  const shown = await create(api, 'schedules', {
    name: 'news',
    cron: EACH_SECOND,
    task,
    continue: true,
  });
  expect(shown.task).toMatchObject({ prompt: 'Any news?', access_token: '***' });
  await waitFor(
    'a skipped tick',
    async () => model.requests.length > 0 && (await history('news', 'skipped')).length > 0,
  );
  expect((await api.post('schedules/news/run')).status).toBe(409);
  await change('news', { cron: YEARLY });
  held.resolve();
  await pause('news');

  repo.commit('main', { a: 'a later commit\n' });
  const { task_id } = await create(api, 'schedules/news/run');
  await waitFor('the callback', () => receiver.received.length > 0);
  expect(receiver.received.map(({ body }) => JSON.parse(body))).toMatchObject([
    { task_id, result: 'It moved.' },
  ]);
  expect(model.requests[2].text).toMatch(
    /"role":"assistant"[^]{0,80}NOTHING_TO_REPORT[^]*a later commit/,
  );
});
