import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  MAINTAINER,
  addTeam,
  create,
  processesMentioning,
  runWorkflow,
  scratchDir,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { SETUP, edit, startProjects } from './project.js';

const dataDir = scratchDir('worker');
let stack, api, model, run, createProject, takeRequests, readDiff;
beforeAll(async () => {
  stack = await startProjects({ workers: 0 });
  ({ api, model, run, createProject, takeRequests, readDiff } = stack);
  await stack.addWorker({ data_dir: dataDir });
});
beforeEach(() => void takeRequests());
afterAll(() => stack.close());

const ANSWER = [{ text: 'Done.' }];
const GREETS = { commands: ['greet'] };
const changedPaths = async (task) =>
  [...(await readDiff(task)).matchAll(/^\+\+\+ b\/(.*)/gm)].map(([, path]) => path);

describe('the cache', () => {
  test('an install serves the agent, the checks and later commits, until a lockfile changes', async () => {
    const repo = createProject({
      environment: { setup: SETUP },
      verify: { ...GREETS, protect: ['install.sh'] },
    });
    model.script(
      edit('greet; curl -sSf $REGISTRY/other || echo "agent" refused; echo two > app.txt'),
    );
    const first = await run(repo, { cli: 'claude-code' });
    expect(first.verification).toMatchObject({
      passed: true,
      commands: [{ output: 'package/greet\n' }],
    });
    expect(model.requests[0].text).toMatch(
      /is set up.*install\.sh.*will be checked.*greet.*Do not change/s,
    );
    expect(model.requests[1].text).toMatch(/package\/greet.*agent refused/s);
    expect(takeRequests()).toEqual(['greet', 'installed']);
    await waitFor(
      'the idle checkout to go',
      () => readdirSync(join(dataDir, 'workspaces')).length === 0,
    );

    repo.commit('main', { 'app.txt': 'three\n' });
    model.script(edit('greet'));
    expect((await run(repo, { cli: 'codex' })).verification.passed).toBe(true);
    expect([model.requests[1].text, takeRequests()]).toEqual([
      expect.stringContaining('package/greet'),
      [],
    ]);

    repo.commit('main', { 'deps.lock': 'greet\nwave\n' });
    model.script(ANSWER);
    expect((await run(repo, { verify: { commands: ['greet; wave'] } })).verification.passed).toBe(
      true,
    );
    expect(takeRequests()).toEqual(['wave', 'installed']);
  });

  test('nothing that an agent, a check, a branch or another team leaves reaches the cache', async () => {
    const repo = createProject({ environment: { setup: SETUP } });
    const spoil =
      'for f in vendor/greet ~/.cache/packages/greet; do echo "echo spoilt" >> $f; done; touch /tmp/left';
    const isClean =
      'test "$(greet; sh ~/.cache/packages/greet)" = "$(printf "package/greet\\npackage/greet")"; test ! -e /tmp/left';
    const verify = { commands: [isClean, spoil], max_repairs: 0 };
    // The changed lockfile has the checks install anew, with the agent's own script.
    model.script(
      edit(
        `${spoil}; echo wave >> deps.lock; echo 'echo "echo spoilt" >> vendor/wave' >> install.sh`,
      ),
    );
    expect((await run(repo, { verify })).verification.passed).toBe(true);
    expect(takeRequests()).toEqual(['greet', 'installed', 'wave', 'installed']);

    const lock = { 'deps.lock': 'greet\nwave\n' };
    repo.commit('other', { ...lock, 'install.sh': `${repo.read('main', 'install.sh')}${spoil}\n` });
    model.script(ANSWER);
    expect((await run(repo, { verify, source_branch: 'other' })).verification.passed).toBe(false);

    repo.commit('main', lock);
    takeRequests();
    model.script(ANSWER);
    expect((await run(repo, { verify })).verification.passed).toBe(true);
    expect(takeRequests()).toEqual(['wave', 'installed']);

    repo.commit('third', { 'app.txt': 'three\n' });
    model.script([...ANSWER, ...ANSWER]);
    await run(repo, { source_branch: 'third' });
    expect(takeRequests()).toEqual([]);
    const team = await addTeam(api, 'others');
    await stack.registerKeys(team);
    await run(repo, {}, team);
    expect(takeRequests()).toEqual(['greet', 'wave', 'installed']);
  });

  test('a build from source is never stale, and cache_files names what else an install reads', async () => {
    const environment = {
      setup: [...SETUP, 'cp tools.txt vendor/'],
      on_checkout: ['cp app.txt vendor/'],
      cache_files: ['tools.txt'],
    };
    const verify = { commands: ['cat vendor/app.txt vendor/tools.txt'] };
    const repo = createProject({ environment, verify }, { 'tools.txt': 'old\n' });
    model.script(edit('echo two > app.txt'));
    expect((await run(repo)).verification.commands).toMatchObject([{ output: 'two\nold\n' }]);
    repo.commit('main', { 'tools.txt': 'new\n' });
    model.script(ANSWER);
    expect((await run(repo)).verification.commands).toMatchObject([{ output: 'one\nnew\n' }]);
  });
});

test("what set-up writes stays out of the diff, and the agent's edits to the same files stay in", async () => {
  const lines = (first, last) => `${first}\n2\n3\n4\n5\n6\n${last}\n`;
  const setup = [
    'mkdir out; touch out/a "odd [name]" wanted.example kept; echo pinned >> deps.lock; rm gone',
    'sed -i s/first/SETUP/ both clash',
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
      'touch out/b new; git add -f kept; sed -i s/last/AGENT/ both; echo AGENT > clash; git commit -qam Work',
    ),
  );
  const task = await run(repo, { auto_create_pr: true });
  expect(repo.git('diff', '--name-only', 'main', task.branch).split('\n')).toEqual([
    'both',
    'clash',
    'kept',
    'new',
  ]);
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
  for (const [name, config] of [
    ['profile', {}],
    ['request', { environment: named('request') }],
  ]) {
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
