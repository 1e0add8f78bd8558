import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  BOT,
  NEVER,
  hasSandbox,
  processesMentioning,
  sampleReview,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

let stack, api, model, secondGateway;
beforeAll(async () => {
  stack = await startStack();
  ({ api, model } = stack);
  secondGateway = await stack.addGateway();
});
afterAll(() => stack.close());

const sandboxed = hasSandbox ? test : test.skip;

describe.each(['claude-code', 'codex'])('%s', (cli) => {
  function request({ files = { 'a.txt': 'one\n' }, config, ...fields } = {}) {
    const { cloneUrl } = stack.github.createRepo(files);
    return {
      repo_url: cloneUrl,
      provider_key: 'github',
      prompt: 'Go',
      config: { cli, ...config },
      ...fields,
    };
  }

  test.each(['plan', 'review'])(
    'a %s task reads files and cannot change them',
    async (task_type) => {
      const lastTurn = Promise.withResolvers();
      model.script([
        cli === 'codex'
          ? { shell: 'cat a.txt' }
          : { tool: { name: 'Read', input: { file_path: 'a.txt' } } },
        { write: { path: 'written.txt', content: 'x\n' } },
        { shell: 'touch touched.txt' },
        {
          ...(task_type === 'plan' ? { text: 'The plan.' } : { structured: sampleReview() }),
          after: lastTurn.promise,
        },
      ]);
      const id = await api.createTask(
        request({ task_type, files: { 'a.txt': 'words in the file\n' } }),
      );
      const stream = api.stream(id);
      await waitFor('the last turn', () => model.requests.length === 4 && stream.events.length > 1);
      const exists = (name) => existsSync(join(stream.events[1].data.work_dir, name));
      expect(['a.txt', 'written.txt', 'touched.txt'].map(exists)).toEqual([true, false, false]);
      lastTurn.resolve();
      await stream.ended;

      expect(model.requests[1].text).toContain('words in the file');
      expect(await api.getTask(id)).toMatchObject({
        status: 'completed',
        ...(task_type === 'plan'
          ? { result: 'The plan.' }
          : { review_result: { verdict: 'approve', score: 9 } }),
      });
    },
  );

  sandboxed("the agent's own commits count as changes", async () => {
    model.script([
      { shell: 'echo x > b.txt && git add . && git commit -qm "Add b" && git log --format=%s' },
      { text: 'ok' },
    ]);
    const task = await api.runTask(request());
    expect((await api.replay(task.id)).transcript).toContainEqual(
      expect.stringMatching(/^tool_result: Add b\nChange 1/),
    );
    expect(task.changes_summary).toMatchObject({ files_created: 1, diff_stats: '+1 -0' });
  });

  test('NUL bytes and broken Unicode in the prompt and the output lose nothing else', async () => {
    model.script([{ shell: String.raw`printf 'left\000mid\377right'` }, { text: 'A\0B\uD83DC' }]);
    const task = await api.runTask(request({ prompt: '--help\0D\uDC00E 😀' }));
    expect(task).toMatchObject({ status: 'completed', prompt: '--help\uFFFDD\uFFFDE 😀' });
    expect(model.requests[0].text).toContain(task.prompt);
    expect(task.result).toMatch(/^A\uFFFDB\uFFFD+C$/);
    expect((await api.replay(task.id)).transcript).toContainEqual(
      expect.stringMatching(/^tool_result: left.*mid.*right/),
    );
  });

  test("the task's own model and key are used, and the key is never shown", async () => {
    model.keys.add('the-tasks-own-key');
    model.script([{ text: 'I saw the-tasks-own-key' }]);
    const { id } = await api.runTask(
      request({ config: { ai_model: 'chosen-model', ai_api_key: 'the-tasks-own-key' } }),
    );
    expect(model.requests[0].model).toBe('chosen-model');
    expect(Object.values(model.requests[0].headers).join(' ')).toContain('the-tasks-own-key');
    expect(JSON.stringify([await api.get(`tasks/${id}`), await api.replay(id)])).not.toContain(
      'the-tasks-own-key',
    );
  });

  test('a refused model key fails the task with the remedy', async () => {
    const task = await api.runTask(request({ config: { ai_api_key: 'not-a-known-key' } }));
    expect(task).toMatchObject({
      status: 'failed',
      error: expect.stringMatching(/refused the model API key.*config\.ai_api_key/),
    });
  });

  test('a model that gives out halfway fails the task, with the cause and the spend', async () => {
    model.script(() =>
      model.requests.length === 1
        ? { shell: 'true' }
        : { error: { status: 400, message: 'the till is empty' } },
    );
    expect(await api.runTask(request())).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('the till is empty'),
      usage: { input_tokens: 100, output_tokens: 20 },
    });
  });

  test("a cancel on another gateway ends the task and the agent's processes", async () => {
    const mark = randomUUID();
    model.script([{ shell: `sh -c 'sleep 600; : ${mark}'` }, { after: NEVER }]);
    const id = await api.createTask(request());
    await waitFor("the agent's command", () => processesMentioning(mark).length > 0);

    expect(await secondGateway.post(`tasks/${id}/cancel`)).toMatchObject({
      status: 200,
      body: { id, status: 'canceling' },
    });
    expect(await api.settled(id)).toMatchObject({
      status: 'failed',
      error: 'canceled by user',
      usage: { output_tokens: 20 },
    });
    await waitFor('the command to be gone', () => processesMentioning(mark).length === 0);
    expect((await api.replay(id)).milestones.slice(-2)).toEqual(['task_canceled', 'task_failed']);
    expect((await api.post(`tasks/${id}/cancel`)).status).toBe(409);
  });

  test('a run that stalls fails at its deadline', async () => {
    model.script([{ after: NEVER }]);
    const task = await api.runTask(request({ config: { timeout_seconds: 1 } }));
    expect(task).toMatchObject({ status: 'failed', error: 'task timed out after 1s' });
    expect((await api.replay(task.id)).milestones).toContain('task_timeout');
  });
});

test.each([
  [
    'a wrong token',
    { a: '1' },
    { access_token: 'wrong-token' },
    /refused the token; check that access_token/,
  ],
  [
    'no token',
    { a: '1' },
    { provider_key: null },
    /is private or does not exist.*give an access_token/,
  ],
  [
    'an unknown branch',
    { a: '1' },
    { config: { source_branch: 'nope' } },
    /no branch "nope"; name one of its branches.*: main/,
  ],
  ['an empty repository', undefined, {}, /is empty; push a first commit/],
  [
    'an unknown pull request',
    { a: '1' },
    { task_type: 'pr_review', config: { pr_number: 9 } },
    /404 to GET .*pulls\/9.*check that it exists/,
  ],
])('%s fails the task with the cause and the remedy', async (_, files, fields, error) => {
  const { cloneUrl } = stack.github.createRepo(files);
  const task = await api.runTask({
    repo_url: cloneUrl,
    provider_key: 'github',
    prompt: 'Go',
    ...fields,
  });
  expect(task).toMatchObject({ status: 'failed', error: expect.stringMatching(error) });
});

test("a prompt that reads like one of Claude Code's commands still reaches the model", async () => {
  model.script([{ text: 'Mended.' }]);
  const repo_url = stack.github.createRepo({ a: '1' }).cloneUrl.replace('//', '//someone@');
  const task = await api.runTask({
    repo_url,
    provider_key: 'github',
    prompt: '/login returns 500',
  });
  expect(task.result).toBe('Mended.');
  expect(model.requests[0].text).toContain('/login returns 500');
});

test('a review that Claude Code rejects for its form is still read', async () => {
  model.script(() => ({ structured: sampleReview({ severity: 'high' }) }));
  const repo_url = stack.github.createRepo({ a: '1' }).cloneUrl;
  const task = await api.runTask({
    repo_url,
    provider_key: 'github',
    prompt: 'Go',
    task_type: 'review',
  });
  expect(task.review_result.issues).toMatchObject([{ severity: 'major' }]);
});

test('a task starts from the branch that it names, with the token in its URL', async () => {
  const repo = stack.gitlab.createRepo({ a: '1' });
  const commit = repo.commit('release/1.0', { a: '2' });
  model.script([{ text: 'ok' }]);
  const repo_url = repo.cloneUrl.replace('//', `//oauth2:${BOT.token}@`);
  const task = await api.runTask({
    repo_url,
    prompt: 'Go',
    config: { source_branch: 'release/1.0' },
  });
  expect(task).toMatchObject({ status: 'completed', repo_url: repo.cloneUrl });
  expect((await api.replay(task.id)).events[1].data.commit).toBe(commit);
});
