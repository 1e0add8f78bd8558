import { setImmediate } from 'node:timers/promises';
import {
  NEVER,
  hasRedis,
  numberedLines,
  sampleReview,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';

const CLEAN = sampleReview();
const BUG = {
  file: 'app.js',
  line: 1000,
  quote: 'divide(a, b)',
  description: 'Division by zero when b is 0.',
};
const app = (replaced = {}, top = '') =>
  top + numberedLines(2000, { 1000: 'divide(a, b)', ...replaced });

/** The prompt that we wrote, out of all that the CLI sent. */
function ourPrompt({ text }) {
  return /"(Review a change to the repository(?:[^"\\]|\\.)*)"/.exec(text)[1];
}

describe.each([
  ['github', 'claude-code', 'postgres'],
  ['gitlab', 'codex', hasRedis ? 'redis' : 'postgres'],
])('on %s, with %s and %s', (type, cli, queue) => {
  let stack, api, model, forge;
  beforeAll(async () => {
    stack = await startStack({
      queue,
      settings: { 'code_review.default_cli': cli, 'workers.concurrency': 2 },
    });
    ({ api, model } = stack);
    forge = stack[type];
  });
  afterEach(() => expect(forge.violations).toEqual([]));
  afterAll(() => stack.close());

  const ERROR = type === 'github' ? 'error' : 'failure';
  const deliver = async (pull, action) => (await api.deliver(forge.delivery(pull, action))).body;
  const lastStatus = (pull, commit = pull.headCommit) => pull.statusesOf(commit).at(-1);
  const statusBecomes = (pull, state, commit) =>
    waitFor(`the status ${state}`, () => lastStatus(pull, commit) === state);
  const summaryOf = (pull) =>
    pull.summaries.filter(({ body }) => body.startsWith('## ')).map(({ body }) => body);

  async function review(pull, action, answer) {
    model.script(answer ? [{ structured: answer }] : []);
    return api.settled((await deliver(pull, action)).task_id);
  }

  test('a pull request lives its life: opened, pushed five times, rebased, fixed and closed', async () => {
    const repo = forge.createRepo({ 'README.md': 'x\n' });
    const pull = repo.openPull({ 'app.js': app() });
    const expected = new Map();
    async function step(state, action, answer) {
      const task = await review(pull, action, answer);
      expect([task.status, model.requests.length]).toEqual(['completed', answer ? 1 : 0]);
      expected.set(pull.headCommit, state);
      return task;
    }

    await step('failure', 'opened', sampleReview(BUG));
    const firstPrompt = ourPrompt(model.requests[0]);
    expect([pull.statusesOf(pull.headCommit), pull.isBlocked]).toEqual([
      ['pending', 'failure'],
      type === 'github',
    ]);

    pull.push({ 'app.js': app({}, 'one line on top\n') });
    await step(
      'failure',
      'pushed',
      sampleReview({ ...BUG, line: 1001, description: 'A zero divisor crashes this.' }),
    );
    expect(ourPrompt(model.requests[0]).length).toBeLessThanOrEqual(firstPrompt.length / 5);
    expect(ourPrompt(model.requests[0])).toMatch(
      /\+one line on top.*app\.js:1001 Division by zero/,
    );

    pull.push({ 'other.js': 'eval(input)\n' });
    const second = await step(
      'failure',
      'pushed',
      sampleReview({ file: 'other.js', line: 1, severity: 'critical' }),
    );
    expect(second.review_result.issues.map(({ file }) => file)).toEqual(['other.js', 'app.js']);

    pull.push({ 'other.js': 'parse(input)\n' });
    await step('failure', 'pushed', CLEAN);
    expect(pull.comments.map(({ isResolved }) => isResolved)).toEqual([false, true]);

    pull.push({ 'yarn.lock': 'ignored\n' });
    await step('failure', 'pushed');
    pull.push({ 'notes.md': 'words\n' });
    await step('failure', 'pushed', CLEAN);

    const files = Object.fromEntries(
      ['app.js', 'other.js', 'yarn.lock', 'notes.md'].map((name) => [
        name,
        repo.read(pull.headCommit, name),
      ]),
    );
    repo.commit('main', { 'README.md': 'moved on\n' });
    pull.push(files, 'main');
    await step('failure', 'pushed');

    pull.push({ 'app.js': app({ 1000: 'safeDivide(a, b)' }, 'one line on top\n') });
    await step('success', 'pushed', CLEAN);
    expect([pull.isBlocked, pull.isApproved]).toEqual([false, true]);

    pull.state = 'closed';
    expect((await deliver(pull, 'closed')).status).toBe('ignored');
    expect(pull.comments).toMatchObject([
      { path: 'app.js', isResolved: true },
      { path: 'other.js', isResolved: true },
    ]);
    expect(summaryOf(pull)).toEqual([
      expect.stringMatching(
        /Approve[^]*Fixed:\*\* 2[^]*yarn\.lock[^]*Cost: 120 tokens, about [\d.]+ USD; in all, 720 tokens/,
      ),
    ]);
    expect([...expected.keys()].map((commit) => lastStatus(pull, commit))).toEqual([
      ...expected.values(),
    ]);
  });

  test('a rebase over 50 commits asks no model; the status carries over, and the approval does not', async () => {
    const repo = forge.createRepo({ a: numberedLines(20) });
    const pull = repo.openPull({ a: numberedLines(20, { 15: 'new' }) });
    await review(pull, 'opened', CLEAN);
    expect(pull.isApproved).toBe(true);

    for (let i = 0; i < 50; i++) {
      repo.commit('main', { a: `top ${i}\n${numberedLines(20)}` });
      // On a slow machine the gateway closes an idle connection meanwhile, which must be noticed.
      await setImmediate();
    }
    pull.push({ a: `top 49\n${numberedLines(20, { 15: 'new' })}` }, 'main');
    await review(pull, 'pushed');
    expect([model.requests, lastStatus(pull), pull.isApproved]).toEqual([[], 'success', false]);
  });

  test('of five pushes while the model answers, only the last is reviewed to the end', async () => {
    const pull = forge.createRepo({ a: '0\n' }).openPull({ a: 'first\n' });
    model.script(({ text }) =>
      text.includes('+push 5')
        ? { structured: sampleReview({ file: 'a', line: 1 }) }
        : { after: NEVER },
    );
    const ids = [(await deliver(pull)).task_id];
    await waitFor('the first review', () => model.requests.length > 0);
    for (let i = 1; i <= 5; i++) {
      pull.push({ a: `push ${i}\n` });
      ids.push((await deliver(pull, 'pushed')).task_id);
    }

    const tasks = await Promise.all(ids.map((id) => api.settled(id)));
    expect(tasks.map(({ error, status }) => error ?? status)).toEqual([
      ...Array(5).fill('superseded by a newer push'),
      'completed',
    ]);
    expect([pull.summaries.length, pull.comments.map(({ commit }) => commit)]).toEqual([
      1,
      [pull.headCommit],
    ]);
    await waitFor('no status to be pending', () =>
      pull.versions.every(({ head }) => lastStatus(pull, head) !== 'pending'),
    );
    expect(lastStatus(pull, pull.versions[0].head)).toBe(ERROR);
  });

  test('events out of order cost nothing, and a push back to a reviewed commit is taken', async () => {
    const pull = forge.createRepo({ a: '0\n' }).openPull({ a: '1\n' });
    const first = pull.headCommit;
    const late = [forge.delivery(pull, 'opened'), forge.delivery(pull, 'closed')];
    const second = pull.push({ a: '2\n' });
    const held = Promise.withResolvers();
    model.script([{ structured: CLEAN, after: held.promise }]);
    const current = await deliver(pull, 'pushed');

    await api.deliver(late[1]);
    expect((await api.settled((await api.deliver(late[0])).body.task_id)).error).toContain(
      'superseded',
    );
    held.resolve();
    expect([
      (await api.settled(current.task_id)).status,
      model.requests.length,
      pull.statusesOf(first),
    ]).toEqual(['completed', 1, []]);

    pull.push({ a: '3\n' });
    await review(pull, 'pushed', sampleReview({ file: 'a', line: 1 }));
    pull.moveTo(second);
    await review(pull, 'pushed', CLEAN);
    expect([pull.comments[0].isResolved, lastStatus(pull)]).toEqual([true, 'success']);
  });

  test('leaving draft and a new base are reviewed, and closing cancels', async () => {
    const repo = forge.createRepo({ a: '0\n' });
    repo.git('branch', 'release', 'main');
    repo.commit('main', { b: 'only on main\n' });
    const pull = repo.openPull({ a: '1\n' }, { isDraft: true });
    expect((await deliver(pull)).status).toBe('skipped');
    pull.details.isDraft = false;
    await review(pull, 'ready', CLEAN);

    pull.retarget('release');
    model.script([{ after: NEVER }]);
    const { task_id } = await deliver(pull, 'retargeted');
    await waitFor('the model', () => model.requests.length > 0);
    expect(ourPrompt(model.requests[0])).toContain('+only on main');
    pull.state = 'closed';
    await deliver(pull, 'closed');
    expect((await api.settled(task_id)).error).toBe('the pull request was closed');
    await statusBecomes(pull, ERROR);
  });

  test('a model that runs out of credit halfway is a visible failure, with its spend', async () => {
    const pull = forge.createRepo({ a: '0\n' }).openPull({ a: '1\n' });
    model.script(() =>
      model.requests.length === 1
        ? { shell: 'true' }
        : { error: { status: 400, message: 'no credit at internal.host' } },
    );
    expect(await api.settled((await deliver(pull)).task_id)).toMatchObject({
      status: 'failed',
      usage: { turns: 1 },
    });
    await statusBecomes(pull, ERROR);
    const [summary] = await waitFor(
      'the summary',
      () => summaryOf(pull).length > 0 && summaryOf(pull),
    );
    expect(summary).toMatch(/did not finish[^]*not a pass[^]*120 tokens/);
    expect(summary).not.toContain('internal.host');

    await review(pull, 'opened', CLEAN);
    expect([lastStatus(pull), summaryOf(pull)]).toEqual([
      'success',
      [expect.stringMatching(/^## Code review\n/)],
    ]);
  });
});
