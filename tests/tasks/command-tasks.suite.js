import { admitCommandTask } from '@codeforge/admission';
import { Settings } from '@codeforge/runtime';
import { DEFAULT_TEAM_ID, createTask, openStore } from '@codeforge/store';
import { BOT, ENCRYPTION_KEY, silentLogger, shareStack } from '@codeforge/testkit';
import { dumpTables } from '@codeforge/testkit/mcp';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, store, settings;
beforeAll(async () => {
  stack = await shareStack();
  ({ api } = stack);
  settings = Settings.parse({
    database: { url: stack.databaseUrl },
    redis: { prefix: stack.settings['redis.prefix'] },
    encryption: { key: ENCRYPTION_KEY },
    forges: { github: { url: stack.github.url } },
  });
  store = await openStore(settings, silentLogger);
});
afterAll(async () => {
  await store.close();
  await stack.close();
});

async function command(repo, order) {
  const full = { repo_url: repo.cloneUrl, provider_key: 'github', ...order };
  const { id } = await createTask(
    store,
    await admitCommandTask(store, settings, DEFAULT_TEAM_ID, full),
  );
  return api.settled(id);
}

test('a command gets its variables as text, and completes with bounded and masked output', async () => {
  const repo = stack.github.createRepo({ a: '1\n' });
  const env = { TEXT: '$(touch owned); `id`', KEY: 'made-up-step-secret', KNOWN: BOT.token };
  const task = await command(repo, {
    run: 'echo "$TEXT" > b; yes é | head -50000; echo "$KEY $KNOWN"; seq 3000 >&2; exit 3',
    env,
    secrets: [env.KEY],
  });
  expect(task).toMatchObject({
    status: 'completed',
    task_type: 'command',
    changes_summary: { files_created: 1 },
    output: { exit_code: 3, conflicts: [] },
  });
  expect(task.output.stdout).toMatch(/^[é\n]{40000,}\*\*\* \*\*\*\n$/);
  expect(Buffer.byteLength(task.output.stdout)).toBeLessThanOrEqual(64 * 1024);
  expect(task.output.stderr).toMatch(/^1\n.*\n3000\n$/s);
  expect((await api.get(`tasks/${task.id}/diff`)).body).toContain(`+${env.TEXT}`);
  expect(await dumpTables(stack.databaseUrl, ['tasks', 'events'])).not.toContain(env.KEY);
  expect((await api.post(`tasks/${task.id}/instruct`, { prompt: 'More' })).status).toBe(409);
  const asked = { repo_url: repo.cloneUrl, prompt: 'Go' };
  for (const more of [{ task_type: 'command' }, { config: { run: 'id' } }])
    expect((await api.post('tasks', { ...asked, ...more })).status).toBe(400);
});

test('workspaces merge three ways, and one that conflicts is left out', async () => {
  const repo = stack.github.createRepo({ a: '1\n2\n3\n4\n5\n' });
  const [first, clashing] = await Promise.all(
    ['sed -i s/1/one/ a', 'sed -i s/1/uno/ a; touch lost'].map((run) => command(repo, { run })),
  );
  repo.commit('main', { upstream: 'new\n' });
  const last = await command(repo, { run: 'sed -i s/5/five/ a' });
  const merged = await command(repo, {
    workspace_task_id: first.id,
    merge_task_ids: [clashing.id, last.id],
  });
  expect(merged.output).toEqual({
    exit_code: 0,
    stdout: '',
    stderr: '',
    conflicts: [{ task_id: clashing.id, paths: ['a'] }],
  });
  expect(merged.changes_summary).toMatchObject({ files_modified: 1, files_created: 0 });

  await stack.stopWorkers();
  await stack.addWorker();
  const { branch } = (await api.post(`tasks/${merged.id}/create-pr`)).body;
  expect(repo.read(branch, 'a').toString()).toBe('one\n2\n3\n4\nfive\n');
  await expect(
    command(stack.github.createRepo({ a: '' }), { merge_task_ids: [first.id] }),
  ).rejects.toThrow('another repository');
});

test('no copy, edit or merge turns unverified files into verified ones', async () => {
  const repo = stack.github.createRepo({ a: '1\n' });
  const verify = { commands: ['grep -q good a'] };
  const [good, bad] = await Promise.all(
    ['good', 'bad'].map((word) => command(repo, { run: `echo ${word} > a`, verify })),
  );
  const heirs = await Promise.all(
    [
      { workspace_task_id: good.id },
      { workspace_task_id: good.id, run: 'touch b' },
      { workspace_task_id: bad.id },
      { workspace_task_id: bad.id, run: 'touch b' },
      { merge_task_ids: [bad.id] },
    ].map((order) => command(repo, order)),
  );
  expect(heirs.map(({ verification }) => verification.passed)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  const replies = await Promise.all(heirs.map(({ id }) => api.post(`tasks/${id}/create-pr`)));
  expect(replies.map(({ status }) => status)).toEqual([200, 409, 409, 409, 409]);
});

test("a command's changes get the repository's checks, and a merge cannot bring a protected change in", async () => {
  const files = { 'test/a': '1\n' };
  const verify = { commands: ['true'], protect: ['test/'] };
  const guarded = stack.github.createRepo({
    ...files,
    '.codeforge.yml': JSON.stringify({ verify }),
  });
  expect((await command(guarded, { run: 'ls' })).verification).toBeUndefined();
  expect((await command(guarded, { run: 'rm -r test' })).verification.passed).toBe(false);

  const repo = stack.github.createRepo(files);
  const { id } = await command(repo, { run: 'rm -r test' });
  expect((await command(repo, { merge_task_ids: [id], verify })).verification.passed).toBe(false);
});
