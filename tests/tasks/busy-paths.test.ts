import { globSync } from 'node:fs';
import { join } from 'node:path';
import {
  addTeam,
  create,
  endedRun,
  hasSandbox,
  sampleReview,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  stack = await startStack({ settings: { 'cli.default': 'codex' } });
  ({ api, model } = stack);
});
afterAll(() => stack.close());

test('tasks that arrive together each keep their own team, text and key', async () => {
  const teams = await Promise.all(['a', 'b'].map((name) => addTeam(api, name)));
  for (const name of ['a', 'b']) await api.post(`teams/${name}/pause`);
  const prompts = ['NULL', '{"a",b}', 'back\\slash "quoted"', 'nul \0 and half \ud83d'];
  const requests = prompts.map((prompt, index) => ({
    repo_url: `${stack.github.url}/acme/app`,
    prompt,
    metadata: index % 2 ? { [prompt]: [prompt] } : undefined,
  }));
  const send = (team, index) =>
    team.post('tasks', requests[index], { 'idempotency-key': `${index}` });
  const answers = await Promise.all(
    teams.map((team) => Promise.all([0, 1, 2, 3, 0].map((index) => send(team, index)))),
  );

  for (const [index, team] of teams.entries()) {
    const ids = answers[index].map(({ body }) => body.id);
    const tasks = await Promise.all(ids.map((id) => team.getTask(id)));
    expect(tasks.map(({ prompt }) => prompt)).toEqual([
      ...prompts.slice(0, 3),
      'nul \uFFFD and half \uFFFD',
      'NULL',
    ]);
    expect(tasks.slice(0, 3).map(({ metadata }) => metadata)).toEqual([
      undefined,
      requests[1].metadata,
      undefined,
    ]);
    expect(tasks[3].metadata).toEqual({ [tasks[3].prompt]: [tasks[3].prompt] });
    expect([ids[4], (await team.get('tasks')).body.total]).toEqual([ids[0], 4]);
  }
});

test("a run that takes over another's checkout sees only its own commit", async () => {
  const repo = stack.github.createRepo({ same: '1\n', changed: 'base\n' });
  const pull = repo.openPull(
    { changed: 'theirs\n', 'dir/extra': 'x\n', link: { mode: '120000', content: '/etc' } },
    { isFork: true },
  );
  const look = {
    shell:
      'echo saw $(ls -A) $(cat changed) $(git status --short) $(ls -A ~/.codex/sessions/*/*/* | wc -l).',
  };
  model.script([look, { structured: sampleReview() }, look, { text: 'A plan.' }]);
  const { body } = await api.deliver(stack.github.delivery(pull));
  await api.settled(body.task_id);
  await api.runTask({
    repo_url: repo.cloneUrl,
    provider_key: 'github',
    prompt: 'Plan',
    task_type: 'plan',
  });
  expect(model.requests[1].text).toContain('saw .git changed dir link same theirs 1.');
  expect(model.requests[3].text).toContain('saw .git changed same base 1.');
});

const sandboxed = hasSandbox ? test : test.skip;
sandboxed('a run that fails in its fetch leaves the checkout for the next', async () => {
  const repo = stack.github.createRepo({ a: '1\n' });
  const plan = (config) =>
    api.runTask({
      repo_url: repo.cloneUrl,
      provider_key: 'github',
      prompt: 'Plan',
      task_type: 'plan',
      config,
    });
  const look = [{ shell: 'echo written $(stat -c %y a) then' }, { text: 'A plan.' }];
  const mirrors = join(stack.workers[0].settings.data_dir, 'mirrors');
  const spares = () => globSync('*/spare-workspace', { cwd: mirrors }).length;
  const before = spares();
  model.script([...look, ...look]);
  await plan();
  await waitFor('the checkout to be left', () => spares() > before);
  expect((await plan({ source_branch: 'absent' })).error).toContain('has no branch "absent"');
  await waitFor('the checkout to be given back', () => spares() > before);
  await plan();
  const [first, second] = [1, 3].map((at) => /written \d.*? then/.exec(model.requests[at].text)[0]);
  expect(second).toBe(first);
});

test('a task waits out a rate limit that outlasts its quick retries', async () => {
  const repo = stack.gitlab.createRepo({ a: '1\n' });
  stack.gitlab.faults.push({ match: /info\/refs$/, status: 429, times: 3 });
  model.script([{ text: 'ok' }]);
  const task = await api.runTask({ repo_url: repo.cloneUrl, provider_key: 'gitlab', prompt: 'Go' });
  expect(task.status).toBe('completed');
  expect((await api.replay(task.id)).milestones).toContain('task_requeued');
});

test('a run that is asked for twice under one key starts once', async () => {
  const steps = [
    { name: 'none', type: 'fetch', if: 'false', config: { url: 'https://example.com' } },
  ];
  await create(api, 'workflows', { name: 'once', parameters: [{ name: 'a' }], steps });
  const start = (a) =>
    api.post('workflows/once/run', { params: { a } }, { 'idempotency-key': 'k' });
  const answers = await Promise.all([start('1'), start('1')]);
  expect(answers.map(({ headers }) => headers.get('idempotent-replayed')).filter(Boolean)).toEqual([
    'true',
  ]);
  expect((await endedRun(api, answers[0].body.run_id)).id).toBe(answers[1].body.run_id);
  expect((await start('2')).status).toBe(409);
});
