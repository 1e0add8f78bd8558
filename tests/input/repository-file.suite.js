import { shareStack } from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let stack, api, model;
beforeAll(async () => void ({ api, model } = stack = await shareStack()));
afterAll(() => stack.close());

function run(files, shell) {
  model.script(shell ? [{ shell }, { text: 'Done.' }] : []);
  const { cloneUrl } = stack.github.createRepo(files);
  const config = { cli: 'codex' };
  return api.runTask({ repo_url: cloneUrl, provider_key: 'github', prompt: 'Go', config });
}

test('an unquoted "! grep" fails the task with its line, before the model is asked', async () => {
  const file = 'verify:\n  commands:\n    - make\n    - ! grep -r TODO src\n';
  expect(await run({ '.codeforge.yml': file })).toMatchObject({
    status: 'failed',
    error: expect.stringMatching(/line 4.*needs quotes/),
  });
  expect(model.requests).toEqual([]);
});

test('.codeforge.yaml is read, and its quoted "! grep" fails when there is a match', async () => {
  const file = 'verify:\n  max_repairs: 0\n  commands:\n    - "! grep -r TODO src"\n';
  const task = await run({ '.codeforge.yaml': file, 'src/a': '1\n' }, 'echo TODO > src/a');
  expect(task.verification).toMatchObject({
    passed: false,
    commands: [{ command: '! grep -r TODO src', exit_code: 1 }],
  });
});

test('with both spellings of the file, neither is ignored in silence', async () => {
  const files = {
    '.codeforge.yml': 'task: {}\n',
    '.codeforge.yaml': 'verify: { commands: make }\n',
  };
  expect(await run(files)).toMatchObject({
    status: 'failed',
    error: expect.stringMatching(/\.codeforge\.yml.*\.codeforge\.yaml/),
  });
});

test('globs with commas between them each protect, and one that matches no file is reported', async () => {
  const file =
    'verify:\n  commands: true\n  max_repairs: 0\n  protect: test/**, package.json, tset/**\n';
  const files = { '.codeforge.yml': file, 'test/a': '1\n', 'package.json': '{}\n' };
  const task = await run(files, 'echo 2 | tee test/a package.json other');
  expect(task.verification).toMatchObject({
    passed: false,
    protected_changes: { paths: ['package.json', 'test/a'] },
    unmatched_protect: ['tset/**'],
  });
});

test('a glob that is too costly to match fails the check once, and no repair is paid for', async () => {
  const file = `verify:\n  commands: true\n  protect: '${'**/a/'.repeat(16)}z'\n`;
  const deep = 'a/'.repeat(38);
  const task = await run({ '.codeforge.yml': file }, `mkdir -p ${deep}; touch ${deep}b`);
  expect(task).toMatchObject({
    status: 'completed',
    verification: { passed: false, attempts: 1, error: expect.stringContaining('takes too long') },
  });
  expect(model.requests).toHaveLength(2);
});
