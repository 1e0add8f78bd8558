import { mkdirSync, writeFileSync } from 'node:fs';
import { BOT, NEVER, STRANGER, sampleReview, startStack, waitFor } from '@codeforge/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  stack = await startStack({ settings: { 'workers.concurrency': 1 } });
  ({ api, model } = stack);
});
afterEach(() => expect([...stack.github.violations, ...stack.gitlab.violations]).toEqual([]));
afterAll(() => stack.close());

async function finishTask(
  type,
  {
    shell = 'echo 2 > a; echo new > "b c"',
    repo = stack[type].createRepo({ a: '1\n' }),
    ...fields
  } = {},
) {
  model.script([{ shell }, { text: 'I also rewrote billing.js.' }]);
  const request = {
    repo_url: repo.cloneUrl,
    provider_key: type,
    prompt: 'Fix the sum\n\nand billing.js',
    ...fields,
  };
  const { id } = await api.runTask(request);
  return { id, repo, request, createPr: (body) => api.post(`tasks/${id}/create-pr`, body) };
}

async function instruct(id, shell) {
  model.script([{ shell }, { text: 'ok' }]);
  await api.post(`tasks/${id}/instruct`, { prompt: 'More' });
  await api.settled(id);
}

describe.each(['github', 'gitlab'])('on %s', (type) => {
  test('it opens while every agent slot is busy, describes only the diff, and is safe to repeat', async () => {
    const { id, repo, request, createPr } = await finishTask(type);
    const main = repo.findCommit('main');
    model.script([{ after: NEVER }]);
    const blocker = await api.createTask(request);
    await waitFor('the only slot to be taken', () => model.requests.length > 0);
    stack[type].faults.push({
      match: /^POST .*(pulls|merge_requests)$/,
      status: 502,
      isStored: true,
    });

    const first = await createPr();
    const branch = `codeforge/fix-the-sum-and-billing-${id.slice(0, 8)}`;
    expect(first).toMatchObject({
      status: 200,
      body: { pr_url: repo.pulls[0].url, pr_number: 1, branch },
    });
    expect((await createPr()).body).toEqual(first.body);
    expect(await api.getTask(id)).toMatchObject({ status: 'pr_created', ...first.body });
    expect(repo.pulls).toMatchObject([
      { details: { title: 'Fix the sum', headBranch: branch, baseBranch: 'main', author: BOT } },
    ]);
    expect(repo.pulls[0].details.description).toContain(
      '- `a`: modified (+1 -1)\n- `b c`: added (+1 -0)',
    );
    expect(repo.pulls[0].details.description).not.toContain('billing');
    expect([repo.findCommit('main'), repo.git('rev-list', '--count', `main..${branch}`)]).toEqual([
      main,
      '1',
    ]);

    repo.pulls[0].state = 'merged';
    expect((await createPr()).body).toEqual(first.body);
    expect(repo.pulls).toHaveLength(1);
    await api.post(`tasks/${blocker}/cancel`);
  });

  test("a follow-up updates the same pull request, and someone else's commit survives", async () => {
    const { id, repo, createPr } = await finishTask(type);
    const { branch } = (await createPr()).body;
    await instruct(id, 'echo 3 > a; rm "b c"');
    const theirs = repo.commit(branch, { theirs: 'by hand\n' });
    expect((await createPr()).body.pr_number).toBe(1);

    const [pull] = repo.pulls;
    expect([
      pull.holds(theirs),
      repo.git('ls-tree', '--name-only', branch),
      repo.git('show', `${branch}:a`),
    ]).toEqual([true, 'a\ntheirs', '3']);
    expect(pull.details.description).toMatch(/`a`.*\n.*`theirs`/);
    expect(pull.details.description).not.toContain('b c');

    pull.details.description += '\nA note from a person.';
    await instruct(id, 'echo 4 > d');
    await createPr({ title: 'A new title' });
    expect(pull.details).toMatchObject({
      title: 'A new title',
      description: expect.stringContaining('from a person'),
    });
  });

  test("the caller's own text and base are used, and the task's review is posted there once", async () => {
    const { id, repo, createPr } = await finishTask(type);
    repo.git('branch', 'release', 'main');
    expect((await createPr({ target_branch: 'nope' })).body.message).toContain('target_branch');
    await createPr({
      title: 'Mine',
      description: '/close\nCloses #1\n/merge',
      target_branch: 'release',
    });
    const [pull] = repo.pulls;
    expect(pull.details).toMatchObject({
      title: 'Mine',
      baseBranch: 'release',
      description: expect.stringContaining('\nCloses #1\n'),
    });

    expect((await api.post(`tasks/${id}/post-review`)).status).toBe(400);
    model.script([{ structured: sampleReview({ file: 'b c', line: 1 }) }]);
    await api.post(`tasks/${id}/review`);
    await api.settled(id);
    const racers = await Promise.all([1, 2].map(() => api.post(`tasks/${id}/post-review`)));
    const { body } = racers.find(({ status }) => status === 200);
    expect(body).toEqual({
      review_url: expect.stringContaining(pull.url),
      comments_posted: 1,
      pr_number: 1,
    });
    expect((await api.post(`tasks/${id}/post-review`, { pr_number: 1 })).body).toEqual(body);
    expect([pull.summaries.length, pull.comments.length]).toEqual([1, 1]);
    expect(pull.summaries[0].body).not.toContain('another version');
  });
});

test("a conflict with someone else's commit is reported, and nothing is pushed", async () => {
  const { id, repo, createPr } = await finishTask('github');
  const { branch } = (await createPr()).body;
  await instruct(id, 'echo ours > a');
  const theirs = repo.commit(branch, { a: 'theirs\n' });
  expect(await createPr()).toMatchObject({
    status: 409,
    body: { message: expect.stringContaining("conflict with the task's in a") },
  });
  expect([repo.findCommit(branch), (await api.getTask(id)).status]).toEqual([theirs, 'completed']);
});

test('a push that is refused keeps the work, says why, and shows no token', async () => {
  const { id, repo, createPr } = await finishTask('github');
  mkdirSync(`${repo.dir}/hooks`);
  writeFileSync(`${repo.dir}/hooks/pre-receive`, `#!/bin/sh\necho "not for ${BOT.token}"; exit 1`, {
    mode: 0o755,
  });
  expect(await createPr()).toMatchObject({
    status: 502,
    body: { message: expect.stringContaining('not for ***') },
  });
  expect((await api.getTask(id)).status).toBe('completed');
  expect(JSON.stringify(await api.replay(id)) + stack.workers[0].output).not.toContain(BOT.token);
});

test("a fork's merge request from a branch of the same name is not taken for ours", async () => {
  const { id, repo, createPr } = await finishTask('gitlab');
  repo.openPull(
    { x: '1' },
    {
      isFork: true,
      author: STRANGER,
      headBranch: `codeforge/fix-the-sum-and-billing-${id.slice(0, 8)}`,
    },
  );
  expect((await createPr()).body.pr_number).toBe(2);
});

test('a task without changes or without a credential is a 400', async () => {
  expect((await (await finishTask('github', { shell: 'true' })).createPr()).body.message).toContain(
    'no changes',
  );
  const repo = Object.assign(stack.github.createRepo({ a: '1\n' }), { isPrivate: false });
  expect(await (await finishTask('github', { repo, provider_key: null })).createPr()).toMatchObject(
    {
      status: 400,
      body: { message: expect.stringContaining('no provider_key') },
    },
  );
});

test('a review that is posted on other code says so, and never approves it', async () => {
  const { id, repo } = await finishTask('github');
  const unrelated = repo.openPull({ a: 'unreviewed\n' });
  model.script([{ structured: sampleReview() }]);
  await api.post(`tasks/${id}/review`);
  await api.settled(id);
  expect((await api.post(`tasks/${id}/post-review`)).body.fields).toHaveProperty('pr_number');
  await api.post(`tasks/${id}/post-review`, { pr_number: unrelated.number });
  expect(unrelated.summaries).toMatchObject([
    { state: 'COMMENTED', body: expect.stringContaining('another version') },
  ]);
});

test('what a person took out of the branch stays out, and a follow-up starts from their version', async () => {
  const { id, repo, createPr } = await finishTask('github');
  const { branch } = (await createPr()).body;
  const rewritten = repo.commit(branch, { a: 'by hand\n' }, 'main');
  await createPr();
  expect(repo.findCommit(branch)).toBe(rewritten);

  await instruct(id, 'cp a copy');
  await createPr();
  expect([repo.git('ls-tree', '--name-only', branch), repo.git('show', `${branch}:copy`)]).toEqual([
    'a\ncopy',
    'by hand',
  ]);

  await instruct(id, 'echo more >> copy');
  repo.commit(branch, { a: 'again\n' }, 'main');
  expect((await createPr()).body.message).toContain('was rewritten');
});

test('a pull request that was closed or squashed is not opened a second time', async () => {
  const { id, repo, createPr } = await finishTask('gitlab');
  await createPr();
  repo.pulls[0].state = 'closed';
  expect((await createPr()).body.message).toContain('was closed');

  repo.pulls[0].state = 'merged';
  repo.commit('main', { a: '2\n', 'b c': 'new\n' });
  await instruct(id, 'echo z > z');
  expect((await createPr()).body.message).toContain('would repeat it');
  expect(repo.pulls).toHaveLength(1);
});

test('a task that continues from a failed one takes over its pull request, even to undo all', async () => {
  const { id, repo, request, createPr } = await finishTask('github');
  const { body } = await createPr();
  model.script([]);
  await api.post(`tasks/${id}/instruct`, { prompt: 'More' });
  expect((await api.settled(id)).status).toBe('failed');

  model.script([{ shell: 'echo 1 > a; rm "b c"' }, { text: 'ok' }]);
  const heir = await api.runTask({ ...request, config: { workspace_task_id: id } });
  expect((await api.post(`tasks/${heir.id}/create-pr`)).body).toEqual(body);
  expect(repo.git('diff', 'main', body.branch)).toBe('');
});
