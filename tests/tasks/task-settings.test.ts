import { sampleReview, startStack } from '@codeforge/testkit';
import { dumpTables } from '@codeforge/testkit/mcp';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => {
  stack = await startStack({
    settings: {
      'tasks.max_timeout_seconds': 900,
      'cli.claude_code.default_model': 'claude-sonnet-4-5',
      'code_review.default_model': 'claude-opus-5-5',
    },
  });
  ({ api, model } = stack);
});
afterAll(() => stack.close());

const run = (repo, config, more) =>
  api.runTask({ repo_url: repo.cloneUrl, provider_key: 'github', prompt: 'Go', config, ...more });

test("the request overrides the profile, that the repository's file, and the ceiling binds all", async () => {
  const repo = stack.github.createRepo({
    '.codeforge.yml':
      'task:\n  cli: codex\n  model: gpt-of-file\n  reasoning_effort: low\n  instructions: From the file\n  timeout_seconds: 5000\n',
    '.codeforge/OVERVIEW.md': 'Amounts are in cents.',
    '.codeforge/decisions/one.md': `We chose tabs. ${'x'.repeat(30_000)} Past the limit.`,
  });
  await api.post('profiles', {
    name: 'terse',
    reasoning_effort: 'high',
    instructions: 'From the profile',
  });
  model.script([{ text: 'ok' }]);
  const task = await run(repo, { profile: 'terse', instructions: 'From the request' });
  expect(task.config).toEqual({
    profile: 'terse',
    cli: 'codex',
    ai_model: 'gpt-of-file',
    reasoning_effort: 'high',
    instructions: 'From the request',
    timeout_seconds: 900,
  });
  const [{ body, text }] = model.requests;
  expect(body).toMatchObject({ model: 'gpt-of-file', reasoning: { effort: 'high' } });
  expect(text).toMatch(/Amounts are in cents.*We chose tabs.*From the request/s);
  expect(text).not.toMatch(/From the (file|profile)|Past the limit/);

  model.script([{ text: 'ok' }]);
  expect((await run(repo, { cli: 'claude-code' })).config.ai_model).toBe('claude-sonnet-4-5');
});

test("a limit in the repository's file holds", async () => {
  const repo = stack.github.createRepo({ '.codeforge.yml': 'task:\n  max_turns: 1\n' });
  model.script(() => ({ shell: 'true' }));
  expect(await run(repo)).toMatchObject({ status: 'failed', usage: { turns: 1 } });
});

test('deep-review is built in, and a review has its own default model', async () => {
  model.script([{ structured: sampleReview() }]);
  const repo = stack.github.createRepo({ a: '1\n' });
  const task = await run(repo, { profile: 'deep-review' }, { task_type: 'review' });
  expect(task).toMatchObject({ status: 'completed', config: { timeout_seconds: 900 } });
  const [{ body, text }] = model.requests;
  expect(body).toMatchObject({ model: 'claude-opus-5-5', output_config: { effort: 'high' } });
  expect(text).toContain('read its callers');
  expect((await api.call('DELETE', 'profiles/deep-review')).status).toBe(400);
});

test("a profile's secrets are sealed, and its changes audited", async () => {
  const secret = 'made-up-profile-secret';
  const server = { name: 'docs', url: 'https://mcp.example/mcp', headers: { 'x-key': secret } };
  const profile = { name: 'with-docs', mcp_servers: [server] };
  expect((await api.post('profiles', profile)).status).toBe(201);
  expect((await api.post('profiles', profile)).status).toBe(409);
  expect((await api.get('profiles/with-docs')).body.mcp_servers[0].headers).toEqual({
    'x-key': '***',
  });
  expect(await dumpTables(stack.databaseUrl, ['profiles'])).not.toContain(secret);
  expect((await api.call('DELETE', 'profiles/with-docs')).status).toBe(200);
  expect(JSON.stringify((await api.get('audit')).body)).toMatch(/profile.delete.*profile.create/);

  const task = {
    repo_url: 'https://git.example/a/b',
    prompt: 'Go',
    config: { profile: 'with-docs' },
  };
  expect((await api.post('tasks', task)).body.message).toContain('no profile named');
  const unknownTool = await api.post('profiles', { name: 'x', tools: [{ name: 'nope' }] });
  expect(unknownTool.body.fields).toHaveProperty(['tools.0.name']);
});

test.each(['claude-code', 'codex'])(
  '%s continues a conversation in fresh files, or a recap of it',
  async (cli) => {
    const repo = stack.github.createRepo({ a: '1\n' });
    model.script([{ shell: 'echo only-in-transcript > b' }, { text: 'The word is quince.' }]);
    const { id } = await run(repo, { cli });

    model.script([{ text: 'ok' }]);
    const next = await run(repo, { continue_task_id: id });
    expect(next).toMatchObject({ config: { cli }, changes_summary: { files_created: 0 } });
    expect(model.requests[0].text).toContain('only-in-transcript');

    await api.call('DELETE', `workspaces/${id}`);
    model.script([{ text: 'ok' }]);
    await run(repo, { continue_task_id: id });
    expect(model.requests[0].text).toContain('quince');
    expect(model.requests[0].text).not.toContain('only-in-transcript');
  },
);
