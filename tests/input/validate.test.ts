import { ProductProcess } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { WorkingTree, codeforge, environment } from '../command-line/local-command.js';

const WORKFLOW =
  'name: a\nsteps:\n  - name: b\n    type: command\n    config:\n      repo_url: https://git.example/a/b\n';
const backlog = (settings, prompt = 'Go') =>
  `---\ntracker:\n  kind: gitlab\n${settings}---\n${prompt}\n`;

function validate(files, args = Object.keys(files)) {
  const { dir: cwd } = new WorkingTree({ 'test/a': '1\n', ...files });
  return codeforge(['validate', ...args], { cwd, env: environment({}) });
}

test('a good file of each kind is valid with no server, and warnings do not fail it', async () => {
  const { code, stdout, stderr } = await validate({
    '.codeforge.yaml': 'verify:\n  commands: make\n  protect: test/**, tset/**\n',
    'server.yml':
      'redis:\n  prefix: "codeforge:"\ntasks:\n  default_timeout: 300\n  max_timeout: 1800\n' +
      'webhooks:\n  retry_count: 3\nsqlite:\n  path: /data/a.db\n',
    'flow.yml': Buffer.from(`\uFEFF${WORKFLOW}      run: make\n`, 'utf16le'),
    'nightly.yml': 'name: a\ncron: 0 9 * * *\nworkflow: a\n',
    'label.yml': 'name: a\nevent: issue_labeled\nlabels: bug\nworkflow: a\n',
    'WORKFLOW.md': backlog('  active_states: opened\n', '{{ issue.creator }} {{ issue.due_date }}'),
  });
  expect({ code, stderr, lines: stdout.trimEnd().split('\n') }).toEqual({
    code: 0,
    stderr: '',
    lines: [
      '.codeforge.yaml: warning: verify.protect: tset/** matches no file',
      '.codeforge.yaml is a valid .codeforge.yml',
      expect.stringMatching(/^server.yml: warning: sqlite.path has no meaning here/),
      'server.yml is a valid settings file',
      'flow.yml is a valid workflow',
      'nightly.yml is a valid schedule',
      'label.yml is a valid trigger',
      'WORKFLOW.md is a valid WORKFLOW.md',
    ],
  });
});

test('a mistake gets the same words in every kind of file, with its line, and the exit code is 3', async () => {
  const cases = [
    [
      '.codeforge.yml',
      'repository',
      'verify:\n  commands:\n    - ! grep TODO a\n',
      /line 3.*needs quotes/,
    ],
    ['a.yml', 'settings', 'server:\n  cors_origins: *.example\n', /line 2.*needs quotes/],
    ['b.yml', 'workflow', `${WORKFLOW}      run: ! grep TODO a\n`, /line 7.*needs quotes/],
    ['c.md', 'backlog', backlog('hooks:\n  before_run: ! grep TODO a\n'), /line 5.*needs quotes/],
    ['d.yml', 'repository', 'verify:\n  commands:\u00A0make\n', /line 2.*no-break space/],
    ['e.yml', 'settings', 'server:\n  port:\u00A080\n', /line 2.*no-break space/],
    ['f.yml', 'workflow', `${WORKFLOW}      run:\u00A0make\n`, /line 7.*no-break space/],
    ['g.md', 'backlog', backlog('agent:\n  cli:\u00A0codex\n'), /line 5.*no-break space/],
    ['h.yml', 'settings', 'server:\n  auth_token: "${UNSET_VARIABLE}"\n', /server.auth_token/],
    ['i.yml', 'workflow', `${WORKFLOW}      run: make\n      evn: {}\n`, /evn/],
    ['k.yml', 'schedule', 'name: a\ncron: */15 * * * *\n', /line 2.*needs quotes/],
    ['j.md', 'backlog', backlog('', '{{ issue.titel }}'), /issue.titel/],
  ];
  const files = Object.fromEntries(cases.map(([file, , text]) => [file, text]));
  const { code, stdout } = await validate(files, [...Object.keys(files), '--json']);
  expect(JSON.parse(stdout).files).toEqual(
    cases.map(([file, kind, , problem]) => ({
      file,
      kind,
      valid: false,
      problems: expect.arrayContaining([expect.stringMatching(problem)]),
      warnings: [],
    })),
  );
  expect(code).toBe(3);
});

test('a policy file beside one with the other ending is not valid', async () => {
  const { code, stdout } = await validate({ '.codeforge.yml': '', '.codeforge.yaml': '' });
  expect([code, stdout]).toEqual([3, expect.stringContaining('.codeforge.yaml is not a valid')]);
});

test('--as overrides the guess, and a file that is not there is an error', async () => {
  const files = { 'a.yml': 'server:\n  port: 80\n' };
  expect(await validate(files, ['a.yml', '--as', 'workflow'])).toMatchObject({
    code: 3,
    stdout: expect.stringContaining('a.yml is not a valid workflow'),
  });
  expect(await validate(files, ['b.yml'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cannot read b.yml'),
  });
});

test('a server does not start with an unexpanded variable as its admin token', async () => {
  const server = new ProductProcess(['gateway'], { 'server.auth_token': '${UNSET_VARIABLE}' });
  expect([await server.exited, server.output]).toEqual([
    1,
    expect.stringMatching(/server.auth_token.*variable/),
  ]);
});
