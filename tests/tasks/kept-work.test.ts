import { gunzipSync } from 'node:zlib';
import { NEVER, runSql, sampleReview, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';

const RESUMED = 'You were interrupted';
const FILES = { 'README.md': 'Hello\n' };
const SETTINGS = { 'workers.lease_seconds': 4, 'workers.checkpoint_seconds': 0.5 };

let stack, api, model;
beforeAll(async () => {
  stack = await startStack({ settings: SETTINGS });
  ({ api, model } = stack);
});
afterEach(() => expect([...stack.github.violations, ...stack.gitlab.violations]).toEqual([]));
afterAll(() => stack.close());

const start = (repo, config) =>
  api.createTask({ repo_url: repo.cloneUrl, provider_key: repo.type, prompt: 'Write it', config });
const requested = (count) => waitFor(`request ${count}`, () => model.requests.length >= count);
const diffOf = async (id, query = '') => (await api.get(`tasks/${id}/diff${query}`)).body;
const checkpointed = (id, text) =>
  waitFor('a checkpoint', async () => {
    const [row] = await runSql(
      stack.databaseUrl,
      `select * from checkpoints where task_id = '${id}'`,
    );
    return (
      row?.open_conversation &&
      row.diff.includes(text) &&
      gunzipSync(row.open_conversation).includes('tool_result')
    );
  });
const FIRST = { shell: 'echo first > a.txt' };
const REST = [{ shell: 'echo second > b.txt' }, { text: 'Done.' }];
const HANG = { after: NEVER };

async function replaceWorker(signal, settings) {
  await stack.workers.pop().stop(signal);
  await stack.addWorker(settings);
}

describe('a task that is stopped after an edit keeps it, and a retry continues', () => {
  test.each([
    ['timed_out', 'claude-code', { timeout_seconds: 12 }, HANG],
    ['over_budget', 'codex', { max_turns: 1 }, HANG],
    ['over_budget', 'claude-code', { max_turns: 1 }, HANG],
    ['canceled', 'codex', {}, HANG],
    ['model_out_of_credit', 'claude-code', {}, { trouble: 'out_of_credit' }],
  ])('%s on %s', async (code, cli, limits, second) => {
    const repo = stack.github.createRepo(FILES);
    model.script([FIRST, second]);
    const id = await start(repo, { cli, ...limits });
    if (code === 'canceled') await requested(2).then(() => api.post(`tasks/${id}/cancel`));
    expect(await api.settled(id)).toMatchObject({
      status: 'failed',
      error_code: code,
      usage: { turns: 1 },
      changes_summary: { files_created: 1 },
    });
    expect(await diffOf(id)).toContain('+first');
    const refusal = await api.post(`tasks/${id}/instruct`, { prompt: 'More' });
    expect(refusal).toMatchObject({
      status: 409,
      body: { message: expect.stringContaining('/retry') },
    });

    model.script(REST);
    const config = { timeout_seconds: 600, max_turns: 2 };
    expect(await api.post(`tasks/${id}/retry`, { prompt: 'Mind the docs', config })).toMatchObject({
      status: 200,
      body: { id, status: 'pending', iteration: 1 },
    });
    const task = await api.settled(id);
    expect(task).toMatchObject({ status: 'completed', config, usage: { turns: 3 } });
    expect([task.error, task.error_code]).toEqual([undefined, undefined]);
    expect(model.requests[0].text).toMatch(
      new RegExp(`echo first.*${RESUMED}.*Mind the docs`, 's'),
    );

    const { iterations } = (await api.get(`tasks/${id}?include=iterations`)).body;
    expect(iterations).toMatchObject([{ status: 'completed', usage: { turns: 3 } }]);
    const { branch } = (await api.post(`tasks/${id}/create-pr`, {})).body;
    expect(repo.git('log', '--format=', '--name-only', `main..${branch}`)).toBe('a.txt\nb.txt');
    expect(repo.git('rev-list', '--count', `main..${branch}`)).toBe('1');
  });
});

test('a CLI that dies keeps its files, which a new task can take over', async () => {
  const repo = stack.gitlab.createRepo(FILES);
  model.script([{ shell: 'echo first > a.txt; kill -9 $PPID' }]);
  const failed = await api.settled(await start(repo));
  expect(failed).toMatchObject({ status: 'failed', error_code: 'agent_failed' });

  model.script(REST);
  const heir = await api.settled(await start(repo, { workspace_task_id: failed.id }));
  expect(await diffOf(heir.id)).toMatch(/\+first.*\+second/s);
  expect((await api.post(`tasks/${heir.id}/retry`)).status).toBe(409);
});

test('a failed follow-up strands nothing: the first iteration becomes a pull request, and the retry updates it', async () => {
  const repo = stack.gitlab.createRepo(FILES);
  model.script([FIRST, { text: 'First done.' }, REST[0], { trouble: 'out_of_credit' }]);
  const { id } = await api.settled(await start(repo, { cli: 'codex' }));
  await api.post(`tasks/${id}/instruct`, { prompt: 'Add b' });
  const failed = { status: 'failed', error_code: 'model_out_of_credit', iteration: 2 };
  expect(await api.settled(id)).toMatchObject({ ...failed, result: 'First done.' });
  expect(await diffOf(id)).toContain('+second');
  expect(await diffOf(id, '?unfinished=false')).not.toContain('+second');

  const { branch, pr_url } = (await api.post(`tasks/${id}/create-pr`, {})).body;
  expect(repo.git('diff', '--name-only', 'main', branch)).toBe('a.txt');
  expect(await api.getTask(id)).toMatchObject({ ...failed, pr_url });

  model.script([{ text: 'Second done.' }]);
  await api.post(`tasks/${id}/retry`);
  expect(await api.settled(id)).toMatchObject({ status: 'completed', iteration: 2 });
  expect(model.requests[0].text).toMatch(
    new RegExp(`First done.*Add b.*echo second.*${RESUMED}`, 's'),
  );
  await api.post(`tasks/${id}/create-pr`, {});
  expect(repo.git('diff', '--name-only', 'main', branch)).toBe('a.txt\nb.txt');
  expect(repo.pulls).toHaveLength(1);

  model.script([{ trouble: 'out_of_credit' }, { trouble: 'out_of_credit' }]);
  await api.post(`tasks/${id}/instruct`, { prompt: 'More' });
  await api.settled(id);
  const heir = await api.settled(await start(repo, { cli: 'codex', workspace_task_id: id }));
  for (const call of ['retry', 'create-pr'])
    expect((await api.post(`tasks/${id}/${call}`, {})).body.message).toContain(heir.id);
});

test('a repair that is cut short keeps its edits and answers for protected paths, and one without credit is retried', async () => {
  const repo = stack.github.createRepo(FILES);
  const verify = { commands: ['test -e b.txt'], protect: ['README.md'], max_repairs: 1 };
  const cheat = { shell: 'echo cheat > README.md' };
  model.script([FIRST, { text: 'Done.' }, { trouble: 'out_of_credit' }, cheat]);
  const id = await start(repo, { verify, cli: 'codex' });
  expect(await api.settled(id)).toMatchObject({ error_code: 'model_out_of_credit' });

  await api.post(`tasks/${id}/retry`, { config: { max_turns: 1 } });
  expect(await api.settled(id)).toMatchObject({
    status: 'completed',
    verification: { passed: false, protected_changes: { paths: ['README.md'] } },
  });
  expect(await diffOf(id)).toMatch(/\+cheat.*\+first/s);
});

test('a checkpoint changes nothing in the checkout, and keeps nothing that is ignored later', async () => {
  const repo = stack.github.createRepo(FILES);
  const saved = Promise.withResolvers();
  model.script([
    { shell: 'mkdir out; echo built > out/x; git init -q inner; echo nested > inner/n' },
    { shell: 'echo out > .gitignore; ls -d inner/.git > seen', after: saved.promise },
    { text: 'Done.' },
  ]);
  const id = await start(repo);
  await checkpointed(id, '+built').then(saved.resolve);
  await api.settled(id);
  const added = (await diffOf(id)).match(/^\+[^+].*/gm);
  expect(added).toEqual(['+out', '+nested', '+inner/.git']);
});

test('a full context is continued from a recap', async () => {
  let isFull = false;
  model.script(({ text }) => {
    if (text.includes('Work that is already done')) return { text: 'Done.' };
    if (isFull) return { trouble: 'context_full' };
    isFull = true;
    return FIRST;
  });
  const task = await api.settled(await start(stack.github.createRepo(FILES), { cli: 'codex' }));
  expect(task).toMatchObject({ status: 'completed', changes_summary: { files_created: 1 } });
  expect(model.requests.at(-1).text).toMatch(/Write it.*Your last steps.*echo first/s);
});

test.each([
  ['dies', 'SIGKILL', 'claude-code', 'lost_worker'],
  ['drains', 'SIGTERM', 'codex', 'drain'],
])(
  'when its worker %s, another resumes the conversation and no turn is paid twice',
  async (_, signal, cli, cause) => {
    const [repo, extra] = [stack.github.createRepo(FILES), stack.github.createRepo(FILES)];
    const extra_repos = [
      { repo_url: extra.cloneUrl, name: 'lib', provider_key: 'github', writable: true },
    ];
    const first =
      'echo first | tee a.txt ../lib/c.txt built; echo forced > .gitignore; echo x > forced; git add -f forced';
    const second = 'echo second > b.txt; echo built >> .gitignore; git status --short';
    model.script([{ shell: first }, HANG, { shell: second }, { text: 'Done.' }]);
    const id = await start(repo, { cli, extra_repos });
    await requested(2);
    if (signal === 'SIGKILL') await checkpointed(id, '+first');
    await replaceWorker(signal);

    expect(await api.settled(id)).toMatchObject({ status: 'completed', usage: { turns: 3 } });
    expect(model.requests[2].text).toMatch(new RegExp(`echo first.*${RESUMED}`, 's'));
    expect(model.requests[3].text).toContain('?? a.txt');
    expect((await diffOf(id)).match(/(?<=^\+\+\+ b\/).*/gm)).toEqual([
      '.gitignore',
      'a.txt',
      'b.txt',
      'forced',
    ]);
    expect(await diffOf(id, '?repo=lib')).toContain('+first');
    expect(JSON.stringify((await api.replay(id)).events)).toContain(`"cause":"${cause}"`);
  },
);

test('a review that is stopped in its second opinion pays for neither reviewer again', async () => {
  const policy = 'review: { second_opinion: { cli: codex }, timeout_seconds: 1234 }\n';
  const repo = stack.github.createRepo({ 'app.js': 'one\n', '.codeforge.yml': policy });
  const pull = repo.openPull({ 'app.js': 'two\n' });
  const review = { structured: sampleReview({ file: 'app.js', line: 1 }) };
  model.script([review, { shell: 'cat app.js' }, HANG, { text: '{}' }]);
  const { task_id: id } = (await api.deliver(stack.github.delivery(pull))).body;
  await requested(3);
  await replaceWorker('SIGTERM', { 'tasks.stall_seconds': 8 });

  const task = await api.settled(id);
  expect(task).toMatchObject({ status: 'completed', config: { timeout_seconds: 1234 } });
  expect(task.review_result.reviewed_by).toMatch(/^claude-code:claude/);
  expect(model.requests).toHaveLength(4);
  expect(model.requests[3].text).toMatch(new RegExp(`cat app.js.*${RESUMED}`, 's'));
  expect(pull.comments).toHaveLength(1);
});

test("a webhook's review that ran out of credit is retried, and replaces its failure on the pull request", async () => {
  const repo = stack.gitlab.createRepo({ 'app.js': 'one\n' });
  const pull = repo.openPull({ 'app.js': 'two\n' });
  model.script([{ trouble: 'out_of_credit' }, { structured: sampleReview() }]);
  const { task_id: id } = (await api.deliver(stack.gitlab.delivery(pull))).body;
  expect(await api.settled(id)).toMatchObject({
    error_code: 'model_out_of_credit',
    config: { timeout_seconds: 1800 },
  });
  await waitFor('the failure to be posted', () => pull.summaries[0]?.body.includes(id));

  await api.post(`tasks/${id}/retry`);
  expect(await api.settled(id)).toMatchObject({
    status: 'completed',
    review_url: expect.any(String),
  });
  expect(pull.summaries).toMatchObject([{ body: expect.not.stringContaining('has the details') }]);
  expect(repo.statuses.at(-1).state).toBe('success');
});

test('an agent that makes no progress is stopped and resumed', async () => {
  model.script([FIRST, HANG, ...REST]);
  const task = await api.settled(await start(stack.github.createRepo(FILES)));
  expect(task).toMatchObject({ status: 'completed', changes_summary: { files_created: 2 } });
  expect(model.requests[2].text).toMatch(new RegExp(`echo first.*${RESUMED}`, 's'));
});
