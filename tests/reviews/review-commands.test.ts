import { writeFileSync } from 'node:fs';
import {
  BOT,
  MAINTAINER,
  NEVER,
  OTHER_BOT,
  STRANGER,
  processesMentioning,
  runSql,
  sampleReview,
  scratchDir,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  stack = await startStack({
    settings: { 'code_review.max_runs_per_day': 3, 'code_review.allowed_models': 'allowed,second' },
  });
  ({ api, model } = stack);
});
afterEach(() => expect([...stack.github.violations, ...stack.gitlab.violations]).toEqual([]));
afterAll(() => stack.close());

const CLEAN = { structured: sampleReview() };
const openPull = (type, options, base = {}, change = {}) =>
  stack[type].createRepo({ a: '1\n', ...base }).openPull({ a: '2\n', ...change }, options);
const review = async (pull, action) =>
  api.settled((await api.deliver(stack[pull.repo.type].delivery(pull, action))).body.task_id);
const replies = (pull) =>
  pull.notes
    .filter(({ author, body }) => author === BOT && !body.startsWith('## '))
    .map(({ body }) => body);

async function allIsDone() {
  const busy =
    'select from outbox where due_at is not null union all select from tasks where finished_at is null';
  await waitFor(
    'all work to end',
    async () => (await runSql(stack.databaseUrl, busy)).length === 0,
  );
}

async function say(pull, user, text) {
  const delivery = stack[pull.repo.type].commentDelivery(pull, pull.comment(user, text));
  await api.deliver(delivery);
  await allIsDone();
  return delivery;
}

describe.each(['github', 'gitlab'])('on %s', (type) => {
  test("only a maintainer's command runs, and only once; ours and other bots' never do", async () => {
    const pull = openPull(type, { isFork: true });
    model.script([{ text: '/codeforge review\n@everyone, it doubles ![x](http://a.example/b)' }]);
    for (const user of [STRANGER, BOT, OTHER_BOT]) await say(pull, user, '/codeforge ask why?');
    await say(pull, MAINTAINER, 'Try this:\n/codeforge ask why?');
    expect(model.requests).toEqual([]);

    pull.notes.length = 0;
    const delivery = await say(pull, MAINTAINER, '/codeforge ask what does it do?');
    expect((await api.deliver(delivery)).body.status).toBe('deduplicated');
    expect(model.requests.map(({ text }) => text)).toEqual([
      expect.stringMatching(/what does it do\?.*1 \+2/),
    ]);
    expect(replies(pull)).toEqual([
      expect.stringContaining('\\/codeforge review\n@\u200Beveryone, it doubles \\![x'),
    ]);
    expect(
      (await api.deliver(stack[type].commentDelivery(pull, pull.notes.at(-1)))).body.status,
    ).toBe('ignored');
  });

  test('fix commits to the branch, with the open findings in hand, and never to a fork', async () => {
    const pull = openPull(type);
    const reviewed = pull.headCommit;
    model.script([
      { structured: sampleReview({ file: 'a', line: 1, description: 'Should be 3.' }) },
      { shell: 'echo 3 > a' },
      { text: 'Made it 3.' },
    ]);
    await review(pull);
    await say(pull, MAINTAINER, '/codeforge fix the number');
    expect(model.requests[1].text).toMatch(/the number.*Should be 3\./);
    expect([
      pull.repo.git('show', `${pull.headCommit}:a`),
      pull.repo.git('rev-parse', `${pull.headCommit}^`),
    ]).toEqual(['3', reviewed]);
    expect(replies(pull)).toEqual([
      expect.stringMatching(new RegExp(`Pushed ${pull.headCommit}[^]*Made it 3`)),
    ]);

    const fork = openPull(type, { isFork: true, headBranch: 'main' });
    await say(fork, MAINTAINER, '/codeforge fix it');
    expect([replies(fork), model.requests.length]).toEqual([
      [expect.stringContaining('does not commit to a fork')],
      3,
    ]);
  });

  test('fix leaves a protected branch alone', async () => {
    const pull = openPull(type, { headBranch: 'release/1' });
    pull.repo.protectedBranches.add('release/1');
    await say(pull, MAINTAINER, '/codeforge fix it');
    expect(replies(pull)).toEqual([expect.stringContaining('protected branch')]);
  });

  test('fix does not push over a commit that came while the agent worked', async () => {
    const pull = openPull(type);
    const held = Promise.withResolvers();
    model.script([{ shell: 'echo 3 > a', after: held.promise }, { text: 'Made it 3.' }]);
    const saying = say(pull, MAINTAINER, '/codeforge fix it');
    await waitFor('the agent', () => model.requests.length > 0);
    const theirs = pull.push({ b: 'theirs\n' });
    held.resolve();
    await saying;
    expect([pull.holds(theirs), replies(pull).length]).toEqual([true, 1]);
  });

  test('a push that gets no review loses the approval all the same', async () => {
    const pull = openPull(type);
    model.script([CLEAN]);
    await review(pull);
    await say(pull, MAINTAINER, '/codeforge pause');
    expect(pull.isApproved).toBe(true);
    pull.push({ a: '3\n' });
    await api.deliver(stack[type].delivery(pull, 'pushed'));
    await allIsDone();
    expect(pull.isApproved).toBe(false);
  });

  test("pause, resume and review do as they say, up to the day's cap", async () => {
    const pull = openPull(type);
    model.script(() => CLEAN);
    await say(pull, MAINTAINER, '/codeforge pause');
    expect((await api.deliver(stack[type].delivery(pull))).body.reason).toContain('paused');

    const calls = [];
    for (const command of [
      'resume',
      'review',
      'Review full',
      'review full',
      'review full',
      'dance',
    ]) {
      await say(pull, MAINTAINER, `/codeforge ${command}`);
      calls.push(model.requests.length);
    }
    expect(calls).toEqual([1, 1, 2, 3, 3, 3]);
    expect(pull.statusesOf(pull.headCommit).at(-1)).toBe(type === 'github' ? 'error' : 'failure');
    expect(pull.summaries.find(({ body }) => body.startsWith('## ')).body).toContain(
      'its 3 runs for today',
    );
    expect(replies(pull).at(-1)).toContain('The commands are');
  });
});

test("the base commit's policy and nearest instructions rule, and the pull request's own do not", async () => {
  const policy = {
    cli: 'codex',
    model: 'allowed',
    ignore: ['gen/'],
    second_opinion: { cli: 'claude-code', model: 'second' },
    instructions: [
      { paths: 'src/**', text: 'Mind the cache.' },
      { paths: 'docs/**', text: 'Unrelated.' },
    ],
  };
  const base = {
    'AGENTS.md': 'Root guide.',
    'src/CLAUDE.md': 'Source guide.',
    'docs/AGENTS.md': 'Unrelated.',
    'lib/AGENTS.md': { mode: '120000', content: 'Unrelated.' },
  };
  const pull = openPull('github', {}, base, {
    'src/x/b.js': 'b\n',
    'lib/c.js': 'c\n',
    'gen/d.js': 'generated text\n',
    '.codeforge.yml': 'review: {ignore: [src]}\n',
  });
  pull.repo.commit('main', { '.codeforge.yml': JSON.stringify({ review: policy }) });
  model.script([
    { structured: sampleReview({ file: 'src/x/b.js', line: 1 }, { file: 'lib/c.js', line: 1 }) },
    { structured: { judgements: [{ number: 2, confirmed: false }] } },
  ]);
  const task = await review(pull);

  expect(model.requests.map(({ path, model: name }) => `${path} ${name}`)).toEqual([
    '/v1/responses allowed',
    '/v1/messages second',
  ]);
  expect(model.requests[0].text).toMatch(/Mind the cache\..*Root guide\..*Source guide\..*\+b/);
  expect(model.requests[0].text).not.toMatch(/Unrelated|generated text/);
  expect(pull.comments.map(({ path }) => path)).toEqual(['src/x/b.js']);
  expect(pull.summaries[0].body).toContain('The review policy is changed');
  expect(task).toMatchObject({
    review_result: { reviewed_by: 'codex:allowed' },
    usage: { turns: 2 },
  });
});

test.each([
  ['review:\n  approve: false\n  min_severity: huge\n', /\.codeforge\.yml, line 3/],
  ['review:\n  model: too-dear\n', /too-dear, which this server does not allow/],
])(
  'the policy %j is reported in the summary, and the review goes on without it',
  async (policy, note) => {
    const pull = openPull('gitlab', {}, { '.codeforge.yml': policy });
    model.script([CLEAN]);
    await review(pull);
    expect(pull.summaries[0].body).toMatch(note);
    expect([pull.isApproved, model.requests[0].model]).toEqual([
      true,
      expect.stringMatching(/^claude/),
    ]);
  },
);

test('closing ends a pending status though another review is queued, and reopening reviews again', async () => {
  const pull = openPull('github');
  const tell = async (action) => (await api.deliver(stack.github.delivery(pull, action))).body;
  const lastStatus = () => pull.statusesOf(pull.headCommit).at(-1);
  const queued = async () => (await api.get('tasks?status=pending')).body.total > 0;
  model.script([{ after: NEVER }, CLEAN]);
  await tell('opened');
  await waitFor('the review', () => model.requests.length > 0 && lastStatus() === 'pending');
  await api.post('admin/pause');
  await api.deliver(
    stack.github.commentDelivery(pull, pull.comment(MAINTAINER, '/codeforge review')),
  );
  await waitFor('the second review', queued);

  pull.state = 'closed';
  await tell('closed');
  pull.state = 'open';
  const { status, task_id } = await tell('reopened');
  await waitFor('the status to end', () => lastStatus() === 'error');
  await api.post('admin/resume');
  await api.settled(task_id);
  expect([status, lastStatus()]).toEqual(['created', 'success']);
});

test("a forge's rate limit delays the posting, and a token that may set no status still reviews", async () => {
  const pull = openPull('github');
  const faults = [
    { match: /^POST .*reviews$/, status: 403, headers: { 'retry-after': '1' } },
    { match: /statuses/, status: 403, times: 9 },
  ];
  stack.github.faults.push(...faults);
  model.script([CLEAN]);
  expect(await review(pull)).toHaveProperty('review_url');
  await allIsDone();
  faults[1].times = 0;
  expect([faults[0].times, pull.summaries.length, model.requests.length]).toEqual([0, 1, 1]);
});

test('a CLI that stalls and ignores SIGTERM meets its deadline, frees its slot and closes the status', async () => {
  const path = `${scratchDir('cli')}/stubborn`;
  writeFileSync(path, "#!/bin/sh\ntrap '' TERM\nwhile :; do sleep 1; done\n", { mode: 0o755 });
  await stack.stopWorkers();
  await stack.addWorker({
    'cli.claude_code.path': path,
    'workers.concurrency': 1,
    'sandbox.mode': 'off',
  });
  const pull = openPull('gitlab');
  const request = {
    repo_url: pull.repo.cloneUrl,
    provider_key: 'gitlab',
    prompt: 'Review',
    task_type: 'pr_review',
  };
  const id = await api.createTask({
    ...request,
    config: { pr_number: 1, output_mode: 'post_comments', timeout_seconds: 6 },
  });
  await waitFor('the CLI', () => processesMentioning(path).length > 0);

  expect((await api.settled(id)).error).toBe('task timed out after 6s');
  await allIsDone();
  expect([processesMentioning(path), pull.statusesOf(pull.headCommit)]).toEqual([
    [],
    ['pending', 'failure'],
  ]);
  model.script([CLEAN]);
  expect((await api.runTask({ ...request, config: { pr_number: 1, cli: 'codex' } })).status).toBe(
    'completed',
  );
});
