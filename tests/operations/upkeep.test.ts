import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { runSql, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  stack = await startStack({ workers: 0, settings: { 'upkeep.interval_seconds': 0.1 } });
  ({ api, model } = stack);
});
afterEach(() => stack.stopWorkers());
afterAll(() => stack.close());

const AT_ONCE = 0.000_001;
const request = (files = { a: '1\n' }) => ({
  repo_url: stack.github.createRepo(files).cloneUrl,
  provider_key: 'github',
  prompt: 'Go',
});

async function startWorker(settings) {
  const { data_dir } = (await stack.addWorker(settings)).settings;
  return (folder) =>
    existsSync(`${data_dir}/${folder}`) ? readdirSync(`${data_dir}/${folder}`) : [];
}

test.each([
  ['have expired', { 'upkeep.workspace_hours': AT_ONCE, 'upkeep.mirror_hours': AT_ONCE }],
  ['are past the cap', { 'upkeep.max_disk_mb': 1 }],
])(
  'checkouts and mirrors that %s go, but not those in use, and follow-ups still work',
  async (_, settings) => {
    const list = await startWorker(settings);
    const held = Promise.withResolvers();
    model.script([
      { shell: 'git log --format=%s > log', after: held.promise },
      { text: 'idle' },
      { text: 'busy' },
      { text: 'again' },
    ]);
    const busy = await api.createTask(request({ big: randomBytes(2 ** 21) }));
    await waitFor('the first agent', () => model.requests.length > 0);
    const idle = await api.runTask(request());

    await waitFor(
      "the idle task's folders to go",
      () => list('workspaces').length === 1 && list('mirrors').length === 1,
    );
    held.resolve();
    await api.settled(busy);
    expect((await api.get(`tasks/${busy}/diff`)).body).toContain('+Change 1 files');
    await api.post(`tasks/${idle.id}/instruct`, { prompt: 'More' });
    expect((await api.settled(idle.id)).result).toBe('again');
  },
);

test('old snapshots and events go, while the task and newer ones stay', async () => {
  const list = await startWorker();
  model.script(() => ({ text: 'ok' }));
  const [old, recent] = [await api.runTask(request()), await api.runTask(request())];
  await runSql(
    stack.databaseUrl,
    `with aged as (update snapshots set created_at = now() - interval '31 days' where task_id = $1)
     update tasks set finished_at = now() - interval '31 days' where id = $1`,
    [old.id],
  );

  await waitFor('its checkout to go', () => !list('workspaces').join().includes(old.id));
  await waitFor('its events to go', async () => (await api.replay(old.id)).events.length === 0);
  expect((await api.get(`tasks/${old.id}/diff`)).body.message).toContain('expired');
  expect((await api.getTask(old.id)).result).toBe('ok');
  expect(list('workspaces').join()).toContain(recent.id);
  expect((await api.replay(recent.id)).milestones).toContain('task_completed');
});
