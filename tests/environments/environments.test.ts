import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { MAINTAINER, create, processesMentioning, runWorkflow, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import './cache.suite.js';
import { ANSWER, GREETS, SETUP, edit, getProjects } from './project.js';

let stack, api, model, run, createProject, takeRequests, readDiff, dataDir;
beforeAll(async () => {
  stack = await getProjects();
  ({ api, model, run, createProject, takeRequests, readDiff, dataDir } = stack);
});
beforeEach(() => void takeRequests());
afterAll(() => stack.close());

const changedPaths = async (task) =>
  [...(await readDiff(task)).matchAll(/^\+\+\+ b\/(.*)/gm)].map(([, path]) => path);

test("what set-up writes stays out of the diff, and the agent's edits to the same files stay in", async () => {
  const lines = (first, last) => `${first}\n2\n3\n4\n5\n6\n${last}\n`;
  const setup = [
    'mkdir -p out; touch out/a "odd [name]" wanted.example kept; echo pinned >> deps.lock; rm gone',
    'sed -i s/first/SETUP/ both clash; mkdir large; touch large/{0..100}',
  ];
  const files = {
    both: lines('first', 'last'),
    clash: 'first\n',
    gone: 'x\n',
    '.gitignore': '!*.example\n',
  };
  const repo = createProject({ environment: { setup } }, files);
  model.script(
    edit(
      'git add -f kept; sed -i s/last/AGENT/ both; git commit -qam First; touch out/b large/b new; echo AGENT > clash; git commit -qam Second',
    ),
  );
  const task = await run(repo, { auto_create_pr: true });
  expect(repo.git('diff', '--name-only', 'main', task.branch).split('\n')).toEqual([
    'both',
    'clash',
    'kept',
    'new',
    'out/b',
  ]);
  expect(repo.git('show', '--format=%s', '--name-only', `${task.branch}^`)).toBe(
    'First\n\nboth\nkept',
  );
  expect(repo.git('log', '-p', `main..${task.branch}`)).not.toContain('SETUP');
  expect(model.requests[0].text).toMatch(/set-up edited these files.*deps\.lock/s);
  expect(['both', 'clash'].map((path) => `${repo.read(task.branch, path)}`)).toEqual([
    lines('first', 'AGENT'),
    'AGENT\n',
  ]);

  model.script(edit('test -e out/a && echo two > app.txt'));
  await api.post(`tasks/${task.id}/instruct`, { prompt: 'More' });
  await api.settled(task.id);
  expect(await changedPaths(task)).toEqual(['app.txt', 'both', 'clash']);
});

describe.each(['claude-code', 'codex'])('with %s', (cli) => {
  test('a venv and a test database last for the agent, a repair and the checks', async () => {
    const mark = `shop-${process.pid}-${cli}`;
    const setup = [
      'mkdir -p ~/tools sub && printf "#!/bin/sh\\necho tool-\\$STAGE\\n" > ~/tools/tool && chmod +x ~/tools/tool',
      'export PATH=~/tools:$PATH STAGE=$STAGE-ready; cd sub',
      `redis-server --port 6390 --unixsocket /tmp/db.sock --save '' --daemonize yes --proc-title-template ${mark}`,
      'until redis-cli -p 6390 set root "$(ls app.txt)"; do sleep 0.1; done',
    ];
    const ask = 'tool; redis-cli -p 6390 get root; redis-cli -s /tmp/db.sock incr visits';
    const policy = {
      environment: { setup, env: { STAGE: 'test' } },
      verify: { commands: [ask, 'grep two app.txt'] },
    };
    model.script([...edit(ask), ...edit(`${ask}; echo two > app.txt`)]);
    const { verification } = await run(createProject(policy), { cli });

    expect(model.requests[1].text).toMatch(/tool-test-ready\W+n?app\.txt\W+n?1/);
    expect(model.requests[3].text).toMatch(/tool-test-ready\W+n?app\.txt\W+n?2/);
    expect(verification).toMatchObject({
      passed: true,
      attempts: 2,
      commands: [{ output: 'tool-test-ready\napp.txt\n1\n' }, {}],
    });
    expect(processesMentioning(mark)).toEqual([]);
  });
});

describe('a set-up that fails', () => {
  test('fails the task with its output before a model is paid, and a retry runs it again', async () => {
    const repo = createProject({ environment: { setup: SETUP } }, { 'deps.lock': 'missing\n' });
    model.script(ANSWER);
    const task = await run(repo);
    expect(task).toMatchObject({ status: 'failed', error_code: 'setup_failed' });
    expect([task.error, model.requests]).toEqual([
      expect.stringMatching(/install\.sh" exited with 22\n.*404/),
      [],
    ]);

    repo.commit('main', { 'deps.lock': 'greet\n' });
    await api.post(`tasks/${task.id}/retry`, {});
    expect((await api.settled(task.id)).status).toBe('completed');
  });

  test('is told to the agent and buys no repair, if it is a verify.setup that fails on the base', async () => {
    const repo = createProject(
      { verify: { setup: SETUP, ...GREETS } },
      { 'deps.lock': 'missing\n' },
    );
    model.script(edit('echo two > app.txt'));
    const task = await run(repo);
    expect(model.requests.map(({ text }) => /set-up failed.*404/s.test(text))).toEqual([
      true,
      true,
    ]);
    expect(task).toMatchObject({
      status: 'completed',
      verification: {
        passed: false,
        attempts: 1,
        error: expect.stringMatching(/22, as it does without the changes/),
      },
    });
  });

  test("is repaired if the agent's change broke it", async () => {
    const repo = createProject({ environment: { setup: SETUP }, verify: GREETS });
    model.script([...edit('echo missing >> deps.lock'), ...edit('git checkout deps.lock')]);
    expect((await run(repo)).verification).toMatchObject({ passed: true, attempts: 2 });
    expect(model.requests[2].text).toMatch(/did not pass.*install\.sh.*404/s);
  });
});

test('verify.setup alone readies the agent, downloads once, and still builds from the changed files', async () => {
  const repo = createProject({
    verify: { setup: [...SETUP, 'cp app.txt built'], commands: ['greet; cat built'] },
  });
  model.script(edit('greet; echo two > app.txt'));
  const task = await run(repo);
  expect(model.requests[1].text).toContain('package/greet');
  expect(task.verification.commands.map(({ output }) => output)).toEqual([
    '',
    '',
    '',
    'package/greet\ntwo\n',
  ]);
  expect(takeRequests().filter((name) => name === 'greet')).toHaveLength(1);
  expect(await changedPaths(task)).toEqual(['app.txt']);
});

test("a request's environment wins over a profile's, and a workflow's command gets the repository's", async () => {
  const named = (name) => ({ env: { NAME: name } });
  const repo = createProject({ environment: { setup: SETUP, ...named('file') } }, {}, 'gitlab');
  await create(api, 'profiles', { name: 'named', environment: named('profile') });
  const configs = { profile: {}, request: { environment: named('request') } };
  for (const [name, config] of Object.entries(configs)) {
    model.script(ANSWER);
    const task = await run(repo, {
      ...config,
      profile: 'named',
      verify: { commands: ['echo $NAME'] },
    });
    expect(task.verification.commands[0].output).toBe(`${name}\n`);
  }

  const config = { repo_url: repo.cloneUrl, provider_key: 'gitlab', run: 'greet; echo $NAME' };
  await create(api, 'workflows', {
    name: 'greet',
    steps: [{ name: 'greet', type: 'command', config }],
  });
  const { steps } = await runWorkflow(api, 'greet');
  expect(steps[0].result.stdout).toBe('package/greet\nfile\n');
});

test("/codeforge fix gets the target branch's environment, and never fills the cache", async () => {
  const repo = createProject({ environment: { setup: SETUP } });
  const pull = repo.openPull({ '.codeforge.yml': 'environment: {setup: [exit 1]}' });
  for (const round of [1, 2]) {
    model.script(edit('greet'));
    await api.deliver(
      stack.github.commentDelivery(pull, pull.comment(MAINTAINER, '/codeforge fix it')),
    );
    await waitFor(
      'the reply',
      () => pull.notes.filter(({ body }) => body.includes('Done.')).length === round,
    );
    expect([model.requests[1].text, takeRequests()]).toEqual([
      expect.stringContaining('package/greet'),
      ['greet', 'installed'],
    ]);
  }
});

test('upkeep removes environments that are past the disk cap', async () => {
  const listEntries = () => readdirSync(join(dataDir, 'environments'));
  const others = listEntries();
  model.script(ANSWER);
  await run(createProject({ environment: { setup: ['head -c 2000000 /dev/urandom > ~/large'] } }));
  const added = listEntries().filter((name) => !others.includes(name));
  expect(added).toHaveLength(1);
  await stack.stopWorkers();
  await stack.addWorker({
    data_dir: dataDir,
    'upkeep.max_disk_mb': 1,
    'upkeep.interval_seconds': 1,
  });
  await waitFor('the entry to go', () => !listEntries().includes(added[0]));
});

test('without a sandbox, set-up runs in each checkout and its processes end with the run', async () => {
  await stack.stopWorkers();
  await stack.addWorker({ 'sandbox.mode': 'off' });
  const mark = `unconfined-${process.pid}`;
  const setup = [...SETUP, `setsid sh -c 'sleep 600; : ${mark}' &`];
  model.script(ANSWER);
  const task = await run(createProject({ environment: { setup }, verify: GREETS }));
  expect([task.verification.passed, takeRequests()]).toEqual([
    true,
    ['greet', 'installed', 'greet', 'installed'],
  ]);
  expect(processesMentioning(mark)).toEqual([]);
});
