import { startReceiver, shareStack, waitFor } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, model, repo;
beforeAll(async () => {
  stack = await shareStack();
  ({ api, model } = stack);
  repo = stack.github.createRepo({ a: '1\n' });
});
afterAll(() => stack.close());

const request = (config, more) => ({
  repo_url: repo.cloneUrl,
  provider_key: 'github',
  prompt: 'Label the issue',
  task_type: 'plan',
  config,
  ...more,
});

const LABEL = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  type: 'object',
  properties: {
    label: { type: 'string', enum: ['bug', 'docs'] },
    score: { type: 'integer', minimum: 1 },
    note: { type: 'string' },
  },
  required: ['label', 'score'],
};

test('codex: an invalid answer is asked for again in the same conversation, and the callback has the output', async () => {
  const receiver = await startReceiver();
  model.script([
    { structured: { label: 'bug', score: -77, note: null } },
    { structured: { label: 'bug', score: 2, note: null } },
  ]);
  const task = await api.runTask(
    request({ cli: 'codex', output_schema: LABEL }, { callback_url: receiver.url }),
  );
  expect(task.output).toEqual({ label: 'bug', score: 2 });
  expect(model.requests[0].body.text.format.strict).toBe(true);
  expect(model.requests[1].text).toMatch(/Label the issue.*-77.*output\/score must be >= 1/s);
  await waitFor('the callback', () => receiver.received.length > 0);
  expect(JSON.parse(receiver.received[0].body).output).toEqual(task.output);
  await receiver.close();
});

test('claude-code: a second invalid answer fails the task, and its changes are kept', async () => {
  const wrong = { structured: { label: 'other', score: 1 } };
  model.script([{ shell: 'echo 2 > a' }, wrong, wrong]);
  const task = await api.runTask(request({ output_schema: LABEL }, { task_type: 'code' }));
  expect(task).toMatchObject({ status: 'failed', error: expect.stringContaining('output/label') });
  expect(task.output).toBeUndefined();
  expect(model.requests).toHaveLength(3);
  expect((await api.get(`tasks/${task.id}/diff`)).body).toContain('+2');
});

const LIST = { type: 'array', items: { $ref: '#/$defs/n' }, $defs: { n: { type: 'number' } } };
const MAP = { type: 'object', additionalProperties: { type: 'integer' } };

test.each([
  ['claude-code', LIST, { text: 'Here:\n```json\n[1, 2]\n```' }, [1, 2]],
  ['claude-code', MAP, { structured: { x: 1 } }, { x: 1 }],
  ['codex', MAP, { structured: { x: 1 } }, { x: 1 }],
  ['codex', { type: 'boolean' }, { text: 'false' }, false],
])('%s: a schema that it would not take works: %j', async (cli, output_schema, turn, output) => {
  model.script([turn]);
  expect(await api.runTask(request({ cli, output_schema }))).toMatchObject({
    status: 'completed',
    output,
  });
});

test.each([
  ['not a valid JSON Schema', { type: 'text' }],
  ["can't resolve reference", { $ref: 'https://schemas.example/a.json' }],
  ['Invalid regular expression', { type: 'string', pattern: '(' }],
  ['limit of 32 KB', { description: 'x'.repeat(40_000) }],
  ['$async', { $async: true }],
  ['only for code and plan', LABEL, 'review'],
])('a schema is refused: %s', async (problem, output_schema, task_type = 'plan') => {
  const { status, body } = await api.post('tasks', request({ output_schema }, { task_type }));
  expect([status, body.fields['config.output_schema']]).toEqual([
    400,
    expect.stringContaining(problem),
  ]);
});
