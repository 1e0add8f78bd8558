import { BOT, MAINTAINER, startFakeForge } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { connectProject } from './connect-forge.ts';
import { webhookReaders } from './read-delivery.ts';
import { describeRepoApi } from './describe-api.ts';

describe.each(['github', 'gitlab'])('%s', (type) => {
  let fake, repo, pull, project;
  beforeAll(async () => {
    fake = await startFakeForge(type);
    repo = fake.createRepo({ a: '1' });
    pull = repo.openPull({ a: '2' }, { isFork: true });
    const signal = new AbortController().signal;
    project = connectProject(
      { host: fake.host, path: repo.path },
      { token: BOT.token, fetch, signal },
    );
  });
  afterAll(() => fake.close());
  afterEach(() => expect(fake.violations).toEqual([]));

  const open = (labels = []) => repo.openIssue({ title: 'T', body: 'B', labels });

  function read({ headers, body }) {
    const delivery = { header: (name) => headers[name], body: Buffer.from(body) };
    expect(webhookReaders[type].read(delivery).kind).toBe('other');
    return webhookReaders[type].readActivities(delivery);
  }

  test('comments on an issue, and not on a pull request of the same number', async () => {
    const issue = open();
    for (let count = 0; count < 100; count++) issue.comment(MAINTAINER, 'earlier');
    const note = await project.issueNotes.createNote(issue.number, 'Hello');
    expect((await project.issueNotes.listNotes(issue.number))[100]).toEqual(note);
    expect([issue.notes.length, pull.notes]).toEqual([101, []]);
  });

  test('describes an API that serves an issue', async () => {
    const issue = open();
    const { repoUrl, headers } = describeRepoApi({ host: fake.host, path: repo.path }, BOT.token);
    const response = await fetch(`${repoUrl}/issues/${issue.number}`, { headers });
    expect(await response.json()).toMatchObject({ title: 'T' });
  });

  test.each(['issue', 'pull_request'])('changes the labels of one %s, twice', async (kind) => {
    const target = kind === 'issue' ? open() : pull;
    target.labels.push('old a/b', 'kept');
    const change = { add: ['new c/d'], remove: ['old a/b'] };
    await project.changeLabels({ kind, number: target.number }, change);
    await project.changeLabels({ kind, number: target.number }, change);
    expect(target.labels).toEqual(['kept', 'new c/d']);
  });

  test('refuses a label that the forge would misread, and an absent issue', async () => {
    const remove = (name) =>
      project.changeLabels({ kind: 'issue', number: 999 }, { add: [], remove: [name] });
    await expect(remove(type === 'github' ? '..' : 'a,b')).rejects.toThrow('cannot use the label');
    await expect(remove('a')).rejects.toThrow('404');
  });

  test('sets a status twice, on a branch and off any', async () => {
    const status = {
      state: 'pending',
      context: 'deploy',
      description: 'x'.repeat(300),
      url: repo.webUrl,
    };
    for (const commit of [repo.findCommit('main'), pull.headCommit]) {
      await project.setCommitStatus(commit, status);
      await project.setCommitStatus(commit, status);
      expect(repo.statuses.at(-1)).toMatchObject({ commit, context: 'deploy', url: repo.webUrl });
    }
  });

  test('reads the ends of five failed jobs within the budget', async () => {
    const more = Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`job ${n}`, 'no']));
    const jobs = {
      huge: `${'é passes\n'.repeat(50_000)}the end`,
      colour: '\u001B[31mred\u001B[0m',
      latin: Buffer.from('café', 'latin1'),
      ...more,
    };
    const logs = (await project.readFailedJobs(repo.failCi({ jobs }).id, 200)).map(
      ({ log }) => log,
    );
    expect(logs).toEqual([jobs.huge.slice(-189), 'red', 'café', 'no', 'no']);
  });

  test('finds a failed job on a later page, and says when its log is gone', async () => {
    const names = Array.from({ length: 220 }, (_, n) => [`job ${n}`, 'no']);
    const run = repo.failCi({ jobs: Object.fromEntries(names) });
    for (const job of run.jobs) job.hasFailed = job.name === 'job 219';
    fake.faults.push({ match: /(logs|trace)$/, status: 410 });
    expect(await project.readFailedJobs(run.id, 200)).toMatchObject([
      { name: 'job 219', log: expect.stringContaining('no log') },
    ]);
  });

  test('takes a label on a new issue for one that was added', () => {
    const issue = open(['a', 'b']);
    const sent = [fake.issueDelivery(issue, 'opened')];
    if (type === 'github')
      sent.push(...issue.labels.map((label) => fake.issueDelivery(issue, 'labeled', { label })));
    expect(sent.flatMap(read).map(({ labels }) => labels)).toEqual([['a', 'b'], ['a'], ['b']]);
  });

  test('reads a mention on a pull request', () => {
    const { headers, body } = fake.commentDelivery(pull, pull.comment(MAINTAINER, '@bot look'));
    expect(
      webhookReaders[type].readActivities({ header: (name) => headers[name], body }),
    ).toMatchObject([
      {
        kind: 'mention',
        labels: pull.labels,
        fields: { pr_number: pull.number, url: pull.url, comment: '@bot look' },
      },
    ]);
  });

  test('reads an issue that is opened, labelled and assigned', () => {
    const issue = open();
    const fields = { issue_number: issue.number, title: 'T', body: 'B', url: issue.url };
    expect(read(fake.issueDelivery(issue, 'opened'))).toMatchObject([
      { kind: 'issue_opened', repoUrl: repo.cloneUrl, actor: { id: MAINTAINER.id }, fields },
    ]);
    issue.labels.push('old');
    const [first, again] = [1, 2].map(() => fake.issueDelivery(issue, 'labeled', { label: 'fix' }));
    expect(read(first)).toMatchObject([
      { kind: 'issue_labeled', labels: ['fix'], fields: { label: 'fix' } },
    ]);
    expect(read(first)[0].key).toBe(read(first)[0].key);
    expect(read(again)[0].key).not.toBe(read(first)[0].key);
    expect(read(fake.issueDelivery(issue, 'assigned', { assignee: BOT }))).toMatchObject([
      { kind: 'issue_assigned', assignees: [BOT.login], labels: ['old', 'fix'] },
    ]);
  });

  test('reads mentions outside code and quotes', () => {
    const issue = open();
    const say = (text) => read(fake.issueCommentDelivery(issue, issue.comment(MAINTAINER, text)));
    expect(say('> @a\n\n`@b` c@d.test @acme/web\n```\n@e\n```\n\n    @f')).toEqual([]);
    expect(say('Ask @Code-Bot.')).toMatchObject([
      {
        kind: 'mention',
        mentions: ['code-bot'],
        fields: { issue_number: issue.number, url: issue.url },
      },
    ]);
  });

  test.each([true, false])('reads a failed run, from a fork: %s', (isFork) => {
    const run = repo.failCi({ jobs: { test: 'no' }, isFork });
    expect(read(fake.ciDelivery(run))).toMatchObject([
      { kind: 'ci_failed', branch: 'main', isFork, fields: { run_id: run.id, commit: run.commit } },
    ]);
  });

  test('reads only a deployment that has finished', () => {
    const deploy = (state) =>
      read(fake.deploymentDelivery(repo, { environment: 'live', state, url: fake.url }));
    expect(deploy('pending')).toEqual([]);
    expect(deploy('failure')[0].fields).toMatchObject({
      environment: 'live',
      environment_url: fake.url,
      state: 'failure',
      commit: repo.findCommit('main'),
    });
  });
});
