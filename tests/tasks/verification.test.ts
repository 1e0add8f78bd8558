import { MODEL_KEY, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  stack = await startStack({ settings: { 'workers.lease_seconds': 4 } });
  ({ api, model } = stack);
});
afterEach(() => expect([...stack.github.violations, ...stack.gitlab.violations]).toEqual([]));
afterAll(() => stack.close());

const FILES = {
  sum: '1\n',
  'test/check.sh': 'echo "/close sum is $(cat sum)" >&2; test "$(cat sum)" = 3\n',
};
const edit = (shell) => [{ shell }, { text: 'Done.' }];
const run = (repo, config) =>
  api.runTask({ repo_url: repo.cloneUrl, provider_key: repo.type, prompt: 'Fix the sum', config });

test.each([
  ['claude-code', 'github'],
  ['codex', 'gitlab'],
])(
  '%s on %s: a failure is repaired, and one pull request shows the evidence',
  async (cli, type) => {
    const repo = stack[type].createRepo({
      ...FILES,
      '.codeforge.yml': 'verify:\n  setup: echo built > build.out\n  commands: sh test/check.sh\n',
    });
    model.script([...edit('echo 2 > sum'), ...edit('echo 3 > sum')]);
    const task = await run(repo, { cli, auto_create_pr: true });

    expect(task).toMatchObject({
      status: 'pr_created',
      verification: { passed: true, attempts: 2 },
    });
    expect(model.requests[2].text).toMatch(/echo 2 > sum.*sum is 2/s);
    expect(repo.git('diff', '--name-only', 'main', task.branch)).toBe('sum');
    expect(repo.git('rev-parse', `${task.branch}^{tree}`)).toBe(task.verification.tree);
    expect(repo.pulls).toMatchObject([{ details: { isDraft: false } }]);
    expect(repo.pulls[0].details.description).toMatch(/Passed.*check.sh`: exit code 0.*sum is 3/s);

    model.script([...edit('echo 4 > sum'), { error: { status: 400 } }]);
    await api.post(`tasks/${task.id}/instruct`, { prompt: 'More' });
    expect(await api.settled(task.id)).toMatchObject({
      status: 'completed',
      verification: { passed: false, error: expect.stringContaining('the repair broke off') },
    });
    expect(repo.read(task.branch, 'sum').toString()).toBe('3\n');

    repo.pulls[0].details.description = `Edited.\n${repo.pulls[0].details.description}`;
    await api.post(`tasks/${task.id}/create-pr`, { allow_unverified: true });
    const { description, isDraft, title } = repo.pulls[0].details;
    expect(description).toMatch(/^Edited.*Not verified.*sum is 4/s);
    expect(description).not.toContain('Passed');
    expect(type === 'gitlab' ? isDraft : title.startsWith('Draft: ')).toBe(true);
  },
);

test.each([
  ['github', false, { isDraft: true, title: 'Fix the sum' }],
  ['github', true, { isDraft: false, title: 'Draft: Fix the sum' }],
  ['gitlab', false, { isDraft: true }],
])(
  'on %s (drafts refused: %s), failed work opens only as a draft',
  async (type, isRefused, details) => {
    const repo = stack[type].createRepo({ ...FILES, '.gitignore': 'cheat\n' });
    model.script(edit('echo 2 > sum; touch cheat'));
    const leak = `echo ${Buffer.from(MODEL_KEY).toString('hex')} | sed 's/../\\\\x&/g' | xargs -0 printf`;
    const commands = [`${leak}; env`, 'test -e cheat || sh test/check.sh'];
    const task = await run(repo, { verify: { commands, max_repairs: 0 }, auto_create_pr: true });
    expect(task).toMatchObject({
      status: 'completed',
      verification: { passed: false, attempts: 1, commands: [{ exit_code: 0 }, { exit_code: 1 }] },
    });
    expect(task.verification.commands[0].output).toMatch(/^\*\*\*\n/);
    expect(task.verification.commands[0].output).not.toMatch(/API_KEY|BASE_URL/);

    const createPr = (body) => api.post(`tasks/${task.id}/create-pr`, body);
    expect(await createPr()).toMatchObject({ status: 409 });
    expect(repo.pulls).toEqual([]);
    if (isRefused) stack.github.faults.push({ match: /^POST .*pulls$/, status: 422 });
    expect(await createPr({ allow_unverified: true, description: 'Mine' })).toMatchObject({
      status: 200,
    });
    expect(repo.pulls).toMatchObject([{ details }]);
    expect(repo.pulls[0].details.description).toMatch(
      /^Mine.*Not verified.*\n {4}\/close sum is 2/s,
    );
  },
);

test('a protected path may not change, not even by a move, and stays barred until it is put back', async () => {
  const repo = stack.github.createRepo(FILES);
  const verify = { commands: ['true'], protect: ['test/'], max_repairs: 0 };
  model.script(edit('mv test/check.sh check.sh'));
  const { id, verification } = await run(repo, { verify });
  expect(verification).toMatchObject({
    passed: false,
    protected_changes: { paths: ['test/check.sh'] },
  });

  model.script([...edit('echo 3 > sum'), ...edit('mkdir test; mv check.sh test')]);
  const heir = await run(repo, { workspace_task_id: id, verify: { ...verify, max_repairs: 1 } });
  expect(heir.verification).toMatchObject({ passed: true, attempts: 2 });
  expect(model.requests[2].text).toContain('protected paths were changed: test/check.sh');
});

test('a broken verify section fails the task before the model is asked', async () => {
  const repo = stack.github.createRepo({ '.codeforge.yml': 'verify:\n  comands: make\n' });
  model.script([]);
  expect(await run(repo)).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('line 2: verify.comands: unknown key'),
  });
  expect(model.requests).toEqual([]);
});

test('a command that outlasts the task fails the verification, and the work is kept', async () => {
  model.script(edit('echo 2 > sum'));
  const config = { verify: { commands: ['sleep 600'] }, timeout_seconds: 15 };
  expect(await run(stack.github.createRepo(FILES), config)).toMatchObject({
    status: 'completed',
    changes_summary: { files_modified: 1 },
    verification: { passed: false, error: expect.stringContaining('time ran out') },
  });
});

test('a breach is remembered when its task fails, and a pipe hides no failure', async () => {
  const repo = stack.github.createRepo(FILES);
  const verify = { commands: ['sh test/check.sh | cat'], protect: ['test/'], max_repairs: 0 };
  model.script([...edit('echo true > test/check.sh')]);
  const { id, status } = await run(repo, { verify, max_turns: 1 });
  model.script([{ text: 'Done.' }, { text: 'Done.' }]);
  const [heir, fresh] = [
    await run(repo, { workspace_task_id: id, verify }),
    await run(repo, { verify }),
  ];
  expect([status, heir.verification.error, fresh.verification.passed]).toEqual([
    'failed',
    'protected paths were changed: test/check.sh',
    false,
  ]);
});

test('a worker that dies during the checks costs no second run, and the repair has the conversation', async () => {
  const repo = stack.github.createRepo(FILES);
  const verify = {
    commands: ['[ $(cat sum) = 3 ] || sleep 3; sh test/check.sh'],
    protect: ['test/'],
  };
  model.script([...edit('echo 2 > sum'), ...edit('echo 3 > sum')]);
  const id = await api.createTask({
    repo_url: repo.cloneUrl,
    provider_key: 'github',
    prompt: 'Fix',
    config: { verify },
  });
  const stream = api.stream(id);
  await waitFor('the checks', () => stream.milestones.includes('verification_started'));
  await stack.workers.pop().stop('SIGKILL');
  await stack.addWorker();
  await stream.ended;
  expect((await api.getTask(id)).verification).toMatchObject({ passed: true, attempts: 2 });
  expect(model.requests.slice(2).map(({ text }) => /echo 2 > sum.*sum is 2/s.test(text))).toEqual([
    true,
    true,
  ]);
});
