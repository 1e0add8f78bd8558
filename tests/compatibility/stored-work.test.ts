import { createHmac } from 'node:crypto';
import {
  CHECKOUT,
  endedRun,
  numberedLines,
  runSql,
  sampleReview,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { listReleases } from './releases.ts';
import { CALLBACK_SECRET } from './storage/installation.ts';
import { readMigrations } from './storage/migrations.ts';
import { readAnswer } from './storage/read-answer.ts';
import { restoreRelease } from './storage/restore-release.ts';
import { TEAM_WEBHOOK_SECRET } from './storage/store-definitions.ts';

// storage/store-work.ts and storage/store-definitions.ts show what each release was made to store.

/** Usage is ordered by repository URL, and so by the fakes' ports. */
function sortUsage(body) {
  if (!Array.isArray(body.usage)) return body;
  const usage = body.usage.toSorted((a, b) => a.repository.localeCompare(b.repository));
  return { ...body, usage };
}

describe.each(listReleases())('the database that %s left', (name) => {
  let release, api, model, tasks, runs;
  beforeAll(async () => {
    release = await restoreRelease(name);
    ({ model, tasks, runs } = release);
    api = await release.startGateway();
  });
  afterEach(() => expect([...release.github.violations, ...release.gitlab.violations]).toEqual([]));
  afterAll(() => release?.close());

  function repoAt(url) {
    const repos = [...release.github.repos.values(), ...release.gitlab.repos.values()];
    return repos.find(({ cloneUrl, webUrl }) => [cloneUrl, webUrl].includes(url));
  }
  const repoOf = async (id, client = api) => repoAt((await client.getTask(id)).repo_url);
  const pushedFile = (repo, path) => repo.read(repo.pulls[0].headCommit, path).toString('latin1');
  const findRun = (who) =>
    waitFor(`a run that greets ${who}`, async () =>
      (await api.get('workflow-runs')).body.runs.find(({ params }) => params.who === who),
    );

  describe('before a worker starts', () => {
    test('has had every later migration', async () => {
      const applied = await runSql(release.databaseUrl, 'select from drizzle.__drizzle_migrations');
      expect(applied).toHaveLength(readMigrations(CHECKOUT).length);
    });

    test('gives answers that contain all that the release answered, diffs included', async () => {
      expect(release.answers).not.toEqual([]);
      for (const { team, path, body } of release.answers) {
        const today = await readAnswer(api, team, path);
        expect({ [path]: sortUsage(today) }).toMatchObject({ [path]: sortUsage(body) });
      }
    });

    test("takes a team's tokens, with their scopes and for that team only", async () => {
      const reader = api.withToken(release.tokens.reader);
      expect((await reader.get(`tasks/${tasks.gitlabReview}`)).status).toBe(200);
      expect((await reader.get(`tasks/${tasks.codex}`)).status).toBe(404);
      expect((await reader.call('DELETE', 'keys/team-bot')).status).toBe(403);
    });
  });

  describe('once a worker runs', () => {
    let startupRequests;
    beforeAll(async () => {
      // The unfinished tasks run side by side, so each gets its turns by its prompt.
      const turns = new Map([
        ['Queued task', [{ shell: 'echo queued > queued.txt' }, { text: 'Done.' }]],
        ['Step two', [{ shell: 'cat one.txt > two.txt' }, { text: 'Done.' }]],
      ]);
      model.script(({ text }) => [...turns].find(([key]) => text.includes(key))?.[1].shift());
      const worker = release.run('worker');
      try {
        await worker.ready();
        await api.settled(tasks.unverified);
        await api.settled(tasks.queued);
        await endedRun(api, runs.halfDone);
      } catch (cause) {
        throw new Error(`the stored work was not finished:\n${worker.output}`, { cause });
      }
      startupRequests = model.requests.map(({ text }) => text);
    });

    test('a queued task runs with its profile and its sealed token', async () => {
      expect(await api.getTask(tasks.queued)).toMatchObject({ status: 'pr_created' });
      expect(pushedFile(await repoOf(tasks.queued), 'queued.txt')).toBe('queued\n');
      expect(startupRequests.find((text) => text.includes('Queued task'))).toContain(
        'Answer in five words.',
      );
    });

    test('a task that was stopped in its checks passes them without asking the model again', async () => {
      expect(await api.getTask(tasks.unverified)).toMatchObject({
        status: 'completed',
        result: 'Ready for the checks.',
        verification: { passed: true },
      });
      expect(startupRequests.filter((text) => text.includes('Fix and verify'))).toEqual([]);
    });

    test("a half-done workflow run continues from its first step's files", async () => {
      const run = await endedRun(api, runs.halfDone);
      expect(run).toMatchObject({ status: 'completed' });
      expect(pushedFile(repoAt(run.params.repo_url), 'two.txt')).toBe('1\n');
      const before = release.answers.find(({ path }) => path === `workflow-runs/${run.id}`).body;
      expect(before.steps[0].status).toBe('completed');
      expect(run.steps[0]).toMatchObject(before.steps[0]);
    });

    test('a queued workflow run is done', async () => {
      const run = await endedRun(api, runs.queued);
      expect(run).toMatchObject({ status: 'completed' });
      expect(JSON.stringify(run.steps)).toContain('Hello, queue');
    });

    test('a waiting review is posted once', async () => {
      expect(await api.settled(tasks.unpostedReview)).toMatchObject({ status: 'completed' });
      const [pull] = (await repoOf(tasks.unpostedReview)).pulls;
      expect(pull.comments).toMatchObject([{ path: 'app.js', line: 5 }]);
    });

    test('a waiting callback is sent, and signed', async () => {
      const { path, headers, body } = await waitFor('it', () => release.receiver.received[0]);
      expect(JSON.parse(body)).toMatchObject({
        task_id: tasks.unsentCallback,
        team: 'default',
        result: 'Nothing to change.',
      });
      const signature = createHmac('sha256', CALLBACK_SECRET).update(body).digest('hex');
      expect({ path, ...headers }).toMatchObject({
        path: '/done',
        'x-codeforge-event': 'task.completed',
        'x-signature-256': `sha256=${signature}`,
      });
    });

    test('a schedule that came due fires', async () => {
      const { id } = await findRun('schedule');
      expect(await endedRun(api, id)).toMatchObject({ status: 'completed' });
      const { body } = await api.get('schedules/yearly/history');
      expect(body.runs).toMatchObject([{ cause: 'cron', run_id: id }]);
    });

    test('a trigger starts its workflow', async () => {
      const repo = release.github.createRepo({ a: '1\n' });
      const issue = repo.openIssue({ title: 'trigger', body: '' });
      await api.deliver(release.github.issueDelivery(issue, 'opened'));
      const { id } = await findRun('trigger');
      expect(await endedRun(api, id)).toMatchObject({ status: 'completed' });
    });

    test.each(['claude-code', 'codex'])(
      'a follow-up resumes the conversation of %s, and the pull request has both iterations',
      async (cli) => {
        const id = tasks[cli];
        model.script([{ shell: 'cat sum.js > copy.js' }, { text: 'Copied.' }]);
        await api.post(`tasks/${id}/instruct`, { prompt: 'Copy it' });
        expect(await api.settled(id)).toMatchObject({ result: 'Copied.', iteration: 2 });
        expect(model.requests[0].text).toContain('only-in-conversation');

        expect((await api.post(`tasks/${id}/create-pr`)).status).toBe(200);
        const repo = await repoOf(id);
        const files = ['sum.js', 'copy.js', 'logo.bin'].map((path) => pushedFile(repo, path));
        expect(files).toEqual(['a + b\n', 'a + b\n', '\0\xff']);
      },
    );

    test('the stored changes of two repositories become a pull request in each', async () => {
      expect((await api.post(`tasks/${tasks.twoRepos}/create-pr`)).status).toBe(200);
      const { repo_url, config } = await api.getTask(tasks.twoRepos);
      expect(pushedFile(repoAt(repo_url), 'app.txt')).toBe('1\n');
      expect(pushedFile(repoAt(config.extra_repos[0].repo_url), 'lib.txt')).toBe('2\n');
    });

    test.each(['github', 'gitlab'])('a later review on %s repeats no finding', async (type) => {
      const isTeams = type === 'gitlab';
      const client = isTeams ? api.withToken(release.tokens.writer) : api;
      const [pull] = (await repoOf(tasks[`${type}Review`], client)).pulls;
      const [{ id: firstComment }] = pull.comments;

      pull.push({ 'app.js': `eval(input)\n${numberedLines(9, { 5: 'divide(a, b)' })}` });
      const structured = sampleReview(
        { file: 'app.js', line: 6, quote: 'divide(a, b)', description: 'b may be zero here.' },
        { file: 'app.js', line: 1, quote: 'eval(input)', description: 'This runs any input.' },
      );
      model.script([{ structured }]);
      const sent = release[type].delivery(
        pull,
        'pushed',
        isTeams ? TEAM_WEBHOOK_SECRET : undefined,
      );
      const { body } = await api.deliver({
        ...sent,
        path: sent.path + (isTeams ? '/payments' : ''),
      });

      expect(await client.settled(body.task_id)).toMatchObject({ status: 'completed' });
      expect(model.requests[0].text).toContain('b may be zero.');
      expect(pull.comments).toMatchObject([{ id: firstComment, isResolved: false }, { line: 1 }]);
    });

    test('a backlog turns a new issue into a pull request', async () => {
      model.script([{ shell: 'echo cart > cart.txt' }, { text: 'Done.' }]);
      const repo = repoAt((await api.get('backlogs/issues')).body.repo_url);
      repo.openIssue({ title: 'Add a cart', body: '', labels: ['Todo'] });
      await waitFor('the pull request', () => repo.pulls[0]?.headCommit || undefined);
      expect(pushedFile(repo, 'cart.txt')).toBe('cart\n');
    });
  });

  // Last, because the running processes lack the new key.
  test('has no sealed value that cannot be opened and sealed with a new key', async () => {
    const rotation = release.run('rotate-key', {
      'encryption.key': Buffer.alloc(32, 'another').toString('base64'),
      'encryption.previous_keys': release.encryptionKey,
    });
    expect({ code: await rotation.exited, output: rotation.output }).toMatchObject({ code: 0 });
  });
});
