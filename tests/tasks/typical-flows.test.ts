import { rmSync } from 'node:fs';
import { BOT, hasRedis, loadAnswerChecker, sampleReview, startStack } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

// These tests act as an API client: they use plain fetch, and alternate between two gateways.

let stack, urls, checkAnswer;
let calls = 0;
beforeAll(async () => {
  stack = await startStack({ queue: hasRedis ? 'redis' : 'postgres' });
  urls = [stack.api.url, (await stack.addGateway()).url];
  checkAnswer = await loadAnswerChecker(urls[0]);
});
afterAll(() => stack.close());

async function send(method, path, body, headers = { Authorization: `Bearer ${stack.api.token}` }) {
  const response = await fetch(`${urls[calls++ % 2]}/api/v1${path}`, { method, headers, body });
  await checkAnswer(method, response);
  return response;
}

async function call(status, method, path, body) {
  const response = await send(method, path, body && JSON.stringify(body));
  const answer = await response.json();
  expect({ status: response.status, answer }).toMatchObject({ status });
  return answer;
}

async function follow(id) {
  expect(await (await send('GET', `/tasks/${id}/stream`)).text()).toMatch(
    /^event: connected\n[^]*\nevent: done\n/,
  );
  return call(200, 'GET', `/tasks/${id}`);
}

test("a code task goes from sign-in to a pull request, though the first worker's folder is deleted", async () => {
  const { model, github } = stack;
  const repo = github.createRepo({ 'sum.js': 'a - b\n' });
  await call(200, 'GET', '/auth/verify');
  const { task_types } = await call(200, 'GET', '/task-types');
  await call(201, 'POST', '/keys', { name: 'mine', provider: 'github', token: BOT.token });
  const { repositories } = await call(200, 'GET', '/repositories?provider_key=mine');

  model.script([{ shell: 'echo "a + b" > sum.js' }, { text: 'Mended the sum.' }]);
  const request = {
    repo_url: repositories[0].clone_url,
    provider_key: 'mine',
    task_type: task_types[0].name,
  };
  const { id } = await call(201, 'POST', '/tasks', { ...request, prompt: 'Mend the sum' });
  expect((await follow(id)).result).toBe('Mended the sum.');

  // The first worker stays up, and takes whichever jobs come its way.
  const [first, second] = [stack.workers[0], await stack.addWorker()];
  expect(second.settings.data_dir).not.toBe(first.settings.data_dir);
  rmSync(first.settings.data_dir, { recursive: true });

  model.script([
    { structured: sampleReview({ file: 'sum.js', line: 1, description: 'It has no test.' }) },
  ]);
  await call(202, 'POST', `/tasks/${id}/review`);
  expect((await follow(id)).review_result.issues).toHaveLength(1);

  // With the other stopped, each of the two is sure to get a follow-up.
  for (const [absent, name] of [
    [second, 'first.test.js'],
    [undefined, 'second.test.js'],
  ]) {
    if (absent) await absent.stop();
    else await Promise.all([first.stop(), stack.addWorker()]);
    model.script([{ shell: `cat sum.js > ${name}` }, { text: `Added ${name}.` }]);
    await call(200, 'POST', `/tasks/${id}/instruct`, { prompt: 'Add a test' });
    expect(await follow(id)).toMatchObject({ status: 'completed', result: `Added ${name}.` });
    expect(model.requests[0].text).toContain('Mended the sum.');
  }

  await stack.addWorker();
  const { branch, pr_url } = await call(200, 'POST', `/tasks/${id}/create-pr`);
  expect(repo.pulls.map(({ url }) => url)).toEqual([pr_url]);
  expect(repo.git('grep', 'a + b', branch).split('\n')).toHaveLength(3);
  expect((await call(200, 'GET', `/tasks/${id}?include=iterations`)).iterations).toHaveLength(3);
});

test('a pull request is reviewed through the API, and the review is posted on request', async () => {
  const pull = stack.gitlab
    .createRepo({ a: '1\n' })
    .openPull({ a: '2\n' }, { headBranch: 'feature/login' });
  stack.model.script([{ structured: sampleReview({ file: 'a', line: 1 }) }]);
  const config = {
    cli: 'codex',
    pr_number: 1,
    source_branch: 'feature/login',
    target_branch: 'main',
    output_mode: 'api_only',
  };
  const request = {
    repo_url: pull.repo.cloneUrl,
    access_token: BOT.token,
    prompt: 'Review !1',
    task_type: 'pr_review',
    config,
  };
  const { id } = await call(201, 'POST', '/tasks', request);
  expect((await follow(id)).review_result.verdict).toBe('request_changes');
  expect(pull.comments).toEqual([]);
  expect(await call(200, 'POST', `/tasks/${id}/post-review`)).toMatchObject({
    comments_posted: 1,
    pr_number: 1,
  });
  expect(pull.comments).toMatchObject([{ path: 'a', line: 1 }]);
});

test('a webhook ends in a posted review', async () => {
  const pull = stack.github.createRepo({ a: '1\n' }).openPull({ a: '2\n' });
  stack.model.script([{ structured: sampleReview({ file: 'a', line: 1 }) }]);
  const { body, headers } = stack.github.delivery(pull);
  const { task_id } = await (await send('POST', '/webhooks/github', body, headers)).json();
  expect((await follow(task_id)).config.output_mode).toBe('post_comments');
  expect(pull.comments).toMatchObject([{ path: 'a', line: 1 }]);
});
