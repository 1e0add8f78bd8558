import {
  MAINTAINER,
  create,
  hasSandbox,
  runSql,
  runWorkflow,
  sampleReview,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { dumpTables } from '@codeforge/testkit/mcp';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';

let stack, api, model, github, gitlab;
beforeAll(async () => {
  stack = await startStack({ settings: { 'workers.lease_seconds': 4 } });
  ({ api, model, github, gitlab } = stack);
});
afterEach(() => expect([...github.violations, ...gitlab.violations]).toEqual([]));
afterAll(() => stack.close());

const sandboxed = hasSandbox ? test : test.skip;
const SKILL = '/opt/codeforge/guidance/skills/stamp';
const GUIDED = {
  'AGENTS.md': 'Root rule.',
  'src/AGENTS.md': 'Deeper rule.',
  '.agents/skills/stamp/SKILL.md': `---\nname: stamp\ndescription: Stamps a release\nallowed-tools: Bash\n---\nBase steps.`,
  '.agents/skills/stamp/run.sh': { mode: '100755', content: '#!/bin/sh\necho stamped-$((6*7))\n' },
};
const nameOf = (repo) => repo.path.split('/').at(-1);
const on = (repo, more) => ({ repo_url: repo.cloneUrl, provider_key: repo.type, ...more });
const edit = (shell) => [{ shell }, { text: 'Done.' }];

sandboxed(
  'changes to two repositories outlive a crash, and become two linked pull requests',
  async () => {
    const [app, lib, docs] = [
      github.createRepo(GUIDED),
      gitlab.createRepo({ 'AGENTS.md': 'Rule of lib.' }),
      github.createRepo({
        note: 'words\n',
        '.claude/skills/x/SKILL.md': '---\ndescription: planted-skill\n---\n',
        'CLAUDE.md': 'planted-guide',
      }),
    ];
    const extra_repos = [
      {
        repo_url: lib.cloneUrl.replace('//', `//oauth2:${MAINTAINER.token}@`),
        name: 'lib',
        writable: true,
      },
      on(docs, { name: 'docs' }),
    ];
    const check = 'sleep 3; cat ../lib/b; git -C ../docs show HEAD:note; ! test -w ../docs';
    model.script([
      { write: { path: '../lib/b', content: 'one\n' } },
      ...edit(`${SKILL}/run.sh > a; touch ../docs/x ${SKILL}/x; echo "Edited rule." > AGENTS.md`),
    ]);
    const config = { cli: 'claude-code', extra_repos, verify: { commands: [check] } };
    const id = await api.createTask(on(app, { prompt: 'Go', config }));
    const stream = api.stream(id);
    await waitFor('the checks', () => stream.milestones.includes('verification_started'));
    await stack.workers.pop().stop('SIGKILL');
    // This worker removes every mirror that it considers unused.
    await stack.addWorker({ 'upkeep.mirror_hours': 0.000_001, 'upkeep.interval_seconds': 0.3 });
    await stream.ended;

    expect(stream.milestones.filter((name) => name === 'verification_started')).toHaveLength(2);
    expect(model.requests).toHaveLength(3);
    expect(model.requests[0].text).toMatch(
      /docs`: read-only.*Root rule.*Deeper rule.*Rule of lib.*Stamps a release/s,
    );
    expect(model.requests[2].text.match(/Read-only file system/g)).toHaveLength(2);
    expect(model.requests[2].text).not.toContain('planted-');
    expect(await api.getTask(id)).toMatchObject({
      config: { extra_repos: [{ repo_url: lib.cloneUrl }, { writable: false }] },
      verification: { passed: true, commands: [{ output: 'one\nwords\n' }] },
      changes_summary: {
        files_created: 2,
        diff_stats: '+3 -1',
        extra_repos: [{ name: 'lib', diff_stats: '+1 -0' }],
      },
    });
    expect(await dumpTables(stack.databaseUrl, ['tasks', 'events'])).not.toContain(
      MAINTAINER.token,
    );
    const diff = async (query) => (await api.get(`tasks/${id}/diff${query}`)).body;
    expect([await diff(''), await diff('?repo=lib'), await diff('?repo=docs')]).toEqual([
      expect.stringContaining('+stamped-42'),
      expect.stringMatching(/^diff --git a\/b b\/b.*\+one\n$/s),
      '',
    ]);
    expect((await diff('?repo=nope')).message).toContain('lib, docs');
    expect((await api.post(`tasks/${id}/review`)).body.message).toContain('has changed "lib"');

    const createPr = () => api.post(`tasks/${id}/create-pr`);
    gitlab.faults.push({ match: /^POST .*merge_requests$/, status: 403 });
    expect((await createPr()).body.message).toContain('in the extra repository "lib"');
    expect(await api.getTask(id)).toMatchObject({
      status: 'completed',
      pull_requests: [{ pr_url: app.pulls[0].url }],
    });
    const { body } = await createPr();
    expect(body).toMatchObject({
      pr_url: app.pulls[0].url,
      pull_requests: [{ name: nameOf(app) }, { name: 'lib', pr_url: lib.pulls[0].url }],
    });
    expect([app, lib, docs].map(({ pulls }) => pulls.length)).toEqual([1, 1, 0]);
    expect(lib.pulls[0].details.author).toBe(MAINTAINER);
    expect(app.pulls[0].details.description).toContain(`- ${lib.pulls[0].url}`);
    expect(lib.pulls[0].details.description).toMatch(
      new RegExp(`${lib.git('rev-parse', `${body.branch}^{tree}`)}.*- ${app.pulls[0].url}`, 's'),
    );
    const seen = [github, gitlab].map(({ requests }) => requests.length);
    expect((await createPr()).body).toEqual(body);
    const calls = [github, gitlab].flatMap(({ requests }, at) => requests.slice(seen[at]));
    expect(calls.filter((call) => !/^GET|git-upload-pack/.test(call))).toEqual([]);

    // A follow-up starts from what a person added, and a secret in the second repository stops both pushes.
    lib.commit(body.branch, { theirs: 'by hand\n' });
    const pushed = [app, lib].map((repo) => repo.findCommit(body.branch));
    model.script(edit(`cp ../lib/theirs a; echo ${MAINTAINER.token} | tee ../lib/key`));
    await api.post(`tasks/${id}/instruct`, { prompt: 'More' });
    await api.settled(id);
    expect(await diff('')).toContain('+by hand');
    expect((await api.replay(id)).transcript.join()).not.toContain(MAINTAINER.token);
    expect((await createPr()).body.message).toMatch(/"lib".*known secret in key/);
    expect([app, lib].map((repo) => repo.findCommit(body.branch))).toEqual(pushed);

    const heir = await api.post(
      'tasks',
      on(app, { prompt: 'Go', config: { workspace_task_id: id, extra_repos: [] } }),
    );
    expect(heir.body.message).toContain(`must keep ${lib.cloneUrl}`);
    await runSql(stack.databaseUrl, `update snapshots set created_at = now() - interval '31 days'`);
    await waitFor('its expiry', async () => (await diff('?repo=lib')).message?.includes('expired'));
    expect(await dumpTables(stack.databaseUrl, ['extra_snapshots', 'extra_checkpoints'])).toBe(
      '[]',
    );
  },
);

sandboxed(
  'a workflow hands the repositories on, and opens a pull request where only an extra one changed',
  async () => {
    const [app, lib] = [gitlab.createRepo(GUIDED), github.createRepo({ b: '1\n' })];
    const extra = {
      repo_url: lib.cloneUrl,
      name: 'lib',
      writable: true,
      access_token: '{{.Params.token}}',
    };
    const verify = { commands: ['grep stamped-42 ../lib/b'] };
    const step = (name, type, config) => ({ name, type, config });
    await create(api, 'workflows', {
      name: 'two',
      parameters: [{ name: 'token' }],
      steps: [
        step(
          'write',
          'task',
          on(app, { prompt: 'Go', cli: 'codex', extra_repos: [extra], verify }),
        ),
        step('more', 'command', { workspace_task_ref: 'write', run: 'echo more >> ../lib/b' }),
        step('pr', 'action', { kind: 'create_pr', task_step_ref: 'more', allow_unverified: true }),
      ],
    });
    model.script(edit(`${SKILL}/run.sh > ../lib/b`));
    const { steps, error } = await runWorkflow(api, 'two', { token: MAINTAINER.token });
    expect(error).toBeUndefined();
    const [written, more, pr] = steps.map(({ result }) => result);
    expect([written.verification.passed, more.has_changes]).toEqual([true, true]);
    expect(more.verification.error).toBe('the files have changed since they were checked');
    expect(pr).toMatchObject({
      pr_url: lib.pulls[0].url,
      pull_requests: [{ name: 'lib', pr_number: 1 }],
    });
    expect([app.pulls, lib.pulls[0].details.isDraft]).toEqual([[], true]);
    expect(lib.git('show', `${lib.pulls[0].headCommit}:b`)).toBe('stamped-42\nmore');
  },
);

sandboxed(
  'a plan reads a skill and an extra repository, and the skill grants it no tool',
  async () => {
    const [app, docs] = [gitlab.createRepo(GUIDED), github.createRepo({ note: 'words beside' })];
    const read = (file_path) => ({ tool: { name: 'Read', input: { file_path } } });
    model.script([
      read(`${SKILL}/SKILL.md`),
      read(`${SKILL}/run.sh`),
      read('../docs/note'),
      { text: 'A plan.' },
    ]);
    const config = { cli: 'claude-code', extra_repos: [on(docs, { name: 'docs' })] };
    const task = await api.runTask(on(app, { prompt: '/stamp', task_type: 'plan', config }));
    expect(task.result).toBe('A plan.');
    const { text, body } = model.requests[3];
    expect(text).toMatch(/Base steps.*echo stamped.*words beside/s);
    expect(body.tools.map(({ name }) => name)).not.toContain('Bash');
  },
);

sandboxed(
  "a review has the base's skills, and none of the pull request's, even by name",
  async () => {
    const repo = github.createRepo(GUIDED);
    const skill = (name) => `---\nname: ${name}\ndescription: planted\n---\nHead steps.`;
    const { number } = repo.openPull(
      {
        '.agents/skills/stamp/SKILL.md': skill('stamp'),
        '.codex/skills/other/SKILL.md': skill('other'),
        'a.js': 'a\n',
      },
      { description: 'Use $stamp and [$it](/workspace/.codex/skills/other/SKILL.md).' },
    );
    // The diff would show their text.
    repo.commit('main', { '.codeforge.yml': 'review: {ignore: [.agents, .codex]}\n' });
    model.script([
      { shell: `cat ${SKILL}/SKILL.md; ${SKILL}/run.sh` },
      { structured: sampleReview() },
    ]);
    const config = { cli: 'codex', pr_number: number };
    await api.runTask(on(repo, { prompt: 'Review', task_type: 'pr_review', config }));
    expect(model.requests[1].text).toMatch(
      /Stamps a release.*Use \$stamp.*Base steps.*stamped-42/s,
    );
    expect(model.requests[1].text).not.toMatch(/Head steps|planted/);
  },
);

test('what is unsafe or unsupported is refused with its cause', async () => {
  const [app, lib] = [github.createRepo(), github.createRepo()];
  const strict = await stack.addGateway({ 'network.allow_private': undefined });
  const verify = { commands: ['true'], protect: ['../lib/test'] };
  for (const [message, extra, config, task_type] of [
    ['extra_repos.0.provider_key: the key "gitlab" belongs to', { provider_key: 'gitlab' }],
    ['extra_repos.0.repo_url: file URLs are off', { repo_url: lib.fileUrl }],
    ['allow_private', { repo_url: `${model.url}/lib.git`, provider_key: null }],
    ['extra_repos.0.name: may hold only', { name: '../home' }],
    ['is the folder of', { name: nameOf(app).toUpperCase() }],
    ['has that repository already', { repo_url: app.webUrl }],
    ['does not go with a plan', { writable: true }, {}, 'plan'],
    ['does not go with a review', { writable: true }, {}, 'review'],
    ['does not go with a pr_review', {}, { pr_number: 1 }, 'pr_review'],
    ['access_token of its own', { writable: true, provider_key: null }, { auto_create_pr: true }],
    ['covers only', {}, { verify }],
  ]) {
    const fields = {
      prompt: 'Go',
      task_type,
      config: { ...config, extra_repos: [on(lib, extra)] },
    };
    expect((await strict.post('tasks', on(app, fields))).body.message).toContain(message);
  }
});

test('an extra repository gets no credential but its own, and a schedule shows none of it', async () => {
  const [app, lib] = [github.createRepo({ a: '1' }), github.createRepo({ b: '1' })];
  const request = (extra) => ({
    repo_url: app.cloneUrl,
    access_token: MAINTAINER.token,
    prompt: 'Go',
    task_type: 'plan',
    config: { extra_repos: [extra] },
  });
  expect((await api.runTask(request({ repo_url: lib.cloneUrl }))).error).toMatch(
    /^in the extra repository "app-\d+": .* is private/,
  );

  const task = request({
    repo_url: lib.cloneUrl.replace('http://', 'HTTP://me:made-up-password@'),
  });
  const shown = await create(api, 'schedules', {
    name: 'a',
    cron: '0 0 1 1 *',
    paused: true,
    task,
  });
  expect(shown.task.config.extra_repos).toMatchObject([{ repo_url: lib.cloneUrl }]);
});

sandboxed(
  'without a sandbox, a writable repository works and a read-only one is refused',
  async () => {
    await stack.stopWorkers();
    await stack.addWorker({ 'sandbox.mode': 'off' });
    const [app, lib] = [github.createRepo(GUIDED), gitlab.createRepo({ b: '1\n' })];
    const run = (writable) => {
      const extra_repos = [on(lib, { name: 'lib', writable })];
      return api.runTask(
        on(app, { prompt: 'Go', config: { cli: 'codex', extra_repos, auto_create_pr: true } }),
      );
    };
    model.script(edit('../../guidance/skills/stamp/run.sh > ../lib/b'));
    expect((await run(false)).error).toContain('read-only only in a sandbox');
    const { pr_url, branch } = await run(true);
    expect(model.requests[0].text).toContain('`../../guidance/skills/stamp/SKILL.md`');
    expect([pr_url, lib.git('show', `${branch}:b`)]).toEqual([lib.pulls[0].url, 'stamped-42']);
  },
);
