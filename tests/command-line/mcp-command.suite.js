import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ADMIN_TOKEN, NEVER, sampleReview, shareStack, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { MAIN, WorkingTree, environment } from './local-command.js';

let stack, client, env, tree;
beforeAll(async () => {
  // Every tool would fail if this file were read.
  tree = new WorkingTree({ 'src/a.js': 'one\n', 'codeforge.yaml': 'no_such_setting: 1\n' });
  tree.write({ 'src/a.js': 'two\n' });
  stack = await shareStack();
  const local = { 'server.port': new URL(stack.api.url).port, 'server.auth_token': ADMIN_TOKEN };
  env = environment({ ...stack.settings, ...local });
  client = new Client({ name: 'test', version: '1' });
  const command = { command: process.execPath, args: [MAIN, 'mcp'], cwd: tree.dir, env };
  await client.connect(new StdioClientTransport(command));
});
afterAll(() => Promise.all([client?.close(), stack.close()]));

const call = (name, input, options) =>
  client.callTool({ name, arguments: input }, undefined, options);

test('an agent reviews local changes, and hears of the progress', async () => {
  stack.model.script([{ structured: sampleReview({ file: 'src/a.js', line: 1 }) }]);
  const heard = [];
  const onprogress = ({ message }) => heard.push(message);
  const input = { directory: join(tree.dir, 'src'), cli: 'codex' };
  expect((await call('review_changes', input, { onprogress })).structuredContent).toMatchObject({
    status: 'reviewed',
    verdict: 'request_changes',
    issues: [{ file: 'src/a.js', quote: 'two' }],
  });
  expect(heard).toContain('Reviewing with codex');
});

test('an agent starts a task, waits for it, reads its diff, retries it and deletes it', async () => {
  stack.model.script([{ shell: 'echo 2 > a' }, { text: 'Done.' }]);
  const repo_url = stack.github.createRepo({ a: '1\n' }).cloneUrl;
  const started = await call('start_task', { repo_url, prompt: 'Go', provider_key: 'github' });
  const task_id = started.structuredContent.id;
  const { structuredContent: task } = await call('get_task', { task_id, wait_seconds: 50 });
  expect(task).toMatchObject({ status: 'completed', result: 'Done.' });
  expect((await call('get_task_diff', { task_id })).content[0].text).toContain('-1\n+2');
  expect((await call('list_tasks', {})).structuredContent.tasks).toMatchObject([{ id: task_id }]);

  stack.model.script([{ after: NEVER }]);
  expect(
    (await call('instruct_task', { task_id, prompt: 'More' })).structuredContent.iteration,
  ).toBe(2);
  expect((await call('cancel_task', { task_id })).structuredContent.status).toBe('canceling');
  await stack.api.settled(task_id);

  stack.model.script(() => ({ after: NEVER }));
  expect((await call('retry_task', { task_id, max_turns: 5 })).structuredContent.iteration).toBe(2);
  await call('cancel_task', { task_id });
  expect(await stack.api.settled(task_id)).toMatchObject({ config: { max_turns: 5 } });
  stack.model.script(() => ({ text: 'Done again.' }));
  const { structuredContent: together } = await call('retry_tasks', { error_code: 'canceled' });
  expect(together.retried).toEqual([{ id: task_id }]);
  await stack.api.settled(task_id);
  await call('delete_task', { task_id });
  expect((await call('list_tasks', {})).structuredContent.tasks).toEqual([]);
});

test.each([
  ['review_changes', { base: 'nowhere' }, 'there is no branch'],
  ['review_changes', { branch: 'main' }, 'branch'],
  ['retry_workflow_run', { run_id: '00000000-0000-4000-8000-000000000000' }, 'was not found'],
  ['start_task', { repo_url: 'nonsense', prompt: 'Go' }, 'repo_url'],
])('%s answers bad input with an error (%j)', async (name, input, cause) => {
  expect(await call(name, input)).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining(cause) }],
  });
});

test('a client that leaves during a review leaves nothing behind', async () => {
  stack.model.script([{ after: NEVER }]);
  const calling = call('review_changes', { cli: 'codex' }).catch(() => undefined);
  await waitFor('the model to be asked', () => stack.model.requests.length > 0);
  await Promise.all([client.close(), calling]);
  await waitFor('the copy to be removed', () => readdirSync(env.TMPDIR).length === 0);
  expect(stack.model.requests).toHaveLength(1);
});
