import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import {
  BOT,
  CHECKOUT,
  GIT_ENV,
  NEVER,
  ProductProcess,
  cleanEnv,
  scratchDir,
  startStack,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

const PROGRAM = [process.execPath, join(CHECKOUT, 'apps/cli/src/main.ts')];
let stack, model, env;
beforeAll(async () => {
  stack = await startStack({ settings: { 'cli.default': 'codex' } });
  model = stack.model;
  env = { CODEFORGE_URL: stack.api.url, CODEFORGE_TOKEN: stack.api.token };
});
afterAll(() => stack.close());

async function codeforge(
  args,
  { input = '', cwd = scratchDir('cwd'), variables = env, program = PROGRAM } = {},
) {
  const NODE_COMPILE_CACHE = join(process.env.TEST_SCRATCH, 'compile-cache');
  const child = spawn(program[0], [...program.slice(1), ...args], {
    cwd,
    env: cleanEnv({ NODE_COMPILE_CACHE, ...variables }),
  });
  child.stdin.end(input);
  const [bytes, stderr, [code]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, stdout: bytes.toString(), bytes, stderr };
}

test('a task goes from `run` in a clone to its pull request', async () => {
  const repo = stack.github.createRepo({ 'old.txt': Buffer.from('caf\xe9\n', 'latin1') });
  const cwd = scratchDir('clone');
  const git = (args, input) => execFileSync('git', args, { cwd, env: GIT_ENV, input });
  git(['clone', '-q', repo.dir, '.']);
  git(['remote', 'set-url', 'origin', repo.cloneUrl.replace('://', '://me:not-to-be-sent@')]);

  model.script([
    { shell: 'echo more >> old.txt' },
    { text: 'First \u001b]0;title\u0007\u001b[2Jdone.\r' },
  ]);
  const run = await codeforge(['run', '--key', 'github', '-'], {
    cwd,
    input: Buffer.from('\uFEFFÄnder es', 'utf16le'),
  });
  expect(run).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^First done\.[^]*1 file, \+1 -0/),
  });
  expect(run.stderr).toMatch(/Started codex\n[^]*› .*echo more/);
  expect(/[^\P{Cc}\n]/u.test(run.stdout + run.stderr)).toBe(false);
  expect(model.requests[0].text).toContain('Änder es');
  const id = /^Task (\w+)/.exec(run.stderr)[1];

  model.script([{ text: 'Second done.' }]);
  const again = await codeforge(['instruct', id, 'Look', 'again', '--json']);
  expect(JSON.parse(again.stdout)).toMatchObject({
    iteration: 2,
    current_prompt: 'Look again',
    result: 'Second done.',
  });
  expect(again.stderr).not.toContain('First');

  const [diff, logs, list, pr] = await Promise.all(
    [
      ['diff', id],
      ['logs', id, '--json'],
      ['tasks', '--repo', repo.webUrl],
      ['pr', id, '--title', 'Mine'],
    ].map((args) => codeforge(args)),
  );
  git(['apply'], diff.bytes);
  expect(git(['diff', '--numstat']).toString()).toBe('1\t0\told.txt\n');
  expect(JSON.parse(logs.stdout.split('\n')[0])).toMatchObject({ id: 1, event: 'clone_started' });
  expect(list.stdout).toMatch(new RegExp(`^ID .*\n${id} .* code .*acme/app-\\d+ +Änder es\n$`));
  expect([pr.stdout, repo.pulls[0].details.title]).toEqual([`${repo.pulls[0].url}\n`, 'Mine']);
});

test('Ctrl-C leaves a task running, and a canceled one is bad news', async () => {
  model.script([{ after: NEVER }]);
  const args = [
    'run',
    '--repo',
    stack.gitlab.createRepo({ a: '1' }).webUrl,
    '--key',
    'gitlab',
    'Go',
  ];
  const first = new ProductProcess(args, {}, { env });
  await waitFor('the agent', () => first.output.includes('Started codex'));
  expect(await first.stop('SIGINT')).toBe(130);
  const id = /codeforge cancel (\w+)/.exec(first.output)[1];
  expect((await codeforge(['tasks', id])).stdout).toMatch(/Status +running/);
  expect((await codeforge(['cancel', id])).code).toBe(0);
  expect((await codeforge(['logs', id])).stdout).toContain('Failed: canceled by user');
});

test('a failed task names the command that retries it, alone or with others, and can be deleted', async () => {
  const repo = stack.github.createRepo({ a: '1' });
  const request = {
    repo_url: repo.cloneUrl,
    provider_key: 'github',
    prompt: 'Go',
    config: { source_branch: 'later' },
  };
  const { id, error_code } = await stack.api.runTask(request);
  const [shown, listed, misused] = await Promise.all([
    codeforge(['tasks', id]),
    codeforge(['tasks', '--error-code', error_code]),
    codeforge(['retry', id, '--error-code', error_code]),
  ]);
  expect([listed.stdout, misused.code]).toEqual([
    expect.stringContaining(`${id.slice(0, 8)}  failed (${error_code})`),
    2,
  ]);
  expect((await codeforge(['retry', '--error-code', error_code, '--since', '1h'])).stdout).toBe(
    `Retried ${id}\n`,
  );
  await stack.api.settled(id);

  repo.git('branch', 'later');
  model.script([{ text: 'Done.' }]);
  const command = /^Retry +codeforge (.*)/m.exec(shown.stdout)[1].split(' ');
  const retried = await codeforge([...command, '--timeout', '99', '--json']);
  expect(JSON.parse(retried.stdout)).toMatchObject({
    result: 'Done.',
    config: { timeout_seconds: 99 },
  });
  expect([retried.code, retried.stderr]).toEqual([0, expect.not.stringContaining('Failed')]);
  expect((await codeforge(['delete', id])).stdout).toBe(`Deleted ${id}\n`);
  expect((await stack.api.get(`tasks/${id}`)).status).toBe(404);
});

test('a terminal gets live progress, and a failed task the exit code 3', async () => {
  const line = [
    ...PROGRAM,
    'run',
    '--repo',
    `${stack.github.url}/acme/none`,
    '--key',
    'github',
    'Go',
  ].join(' ');
  const { code, stdout } = await codeforge(['-qec', line, '/dev/null'], {
    program: ['script'],
    variables: { ...env, TERM: 'xterm' },
  });
  expect(stdout).toMatch(/Starting .*0:00[^]*there is no repository at/);
  expect(code).toBe(3);
});

test('a workflow is added from a file, run, and read', async () => {
  const cwd = scratchDir('cwd');
  const steps = `steps:\r\n  - {name: say, type: command, config: {repo_url: "{{.Params.repo}}", provider_key: github, run: 'exit $C', env: {C: "{{.Params.code}}"}}}`;
  writeFileSync(
    join(cwd, 'w.yml'),
    `\uFEFFname: mine\r\nparameters: [{name: repo, required: true}, {name: code}]\r\n${steps}\r\n`,
  );
  expect((await codeforge(['workflow', 'add', 'w.yml'], { cwd })).stdout).toBe('Added mine\n');
  const start = [
    'workflow',
    'run',
    'mine',
    '-p',
    `repo=${stack.github.createRepo({ a: '1' }).cloneUrl}`,
  ];
  const [good, bad, shown] = await Promise.all([
    codeforge([...start, '-f', 'code=-', '--json'], { input: '0\n' }),
    codeforge([...start, '-p', 'code=4']),
    codeforge(['workflow', 'list', 'mine']),
  ]);
  expect([good.code, JSON.parse(good.stdout).status, good.stderr]).toEqual([
    0,
    'completed',
    expect.stringContaining('say completed'),
  ]);
  expect([bad.code, bad.stdout]).toEqual([3, expect.stringMatching(/say +failed .*4/)]);
  const again = await codeforge(/^Retry +codeforge (.*)/m.exec(bad.stdout)[1].split(' '));
  expect([again.code, again.stderr.match(/Retried say|say failed/g)]).toEqual([
    3,
    ['Retried say', 'say failed'],
  ]);
  expect(shown.stdout).toMatch(/repo +\(required\)/);
  expect((await codeforge(['workflow', 'runs', '-s', 'failed'])).stdout).toMatch(
    /^ID.*\n\w{8} +failed .* mine .*\n$/,
  );
});

test('a workflow is replaced from a file, and takes a report that is larger than other bodies', async () => {
  const yaml = `name: counts
parameters: { name: report, report: true }
steps: { name: a, type: action, config: { kind: set, values: { n: '{{len (findings .Params.report)}}' } } }`;
  await stack.api.post('workflows', yaml.replace(', report: true', ''));
  const replaced = await codeforge(['workflow', 'replace', 'counts', '-'], { input: yaml });
  expect(replaced.stdout).toBe('Replaced counts\n');

  const vulnerabilities = [{ name: 'Eval', severity: 'High', location: { file: 'a' } }];
  const input = JSON.stringify({
    scan: { messages: Array(40_000).fill('x'.repeat(50)) },
    vulnerabilities,
  });
  const run = await codeforge(['workflow', 'run', 'counts', '-f', 'report=-', '--json'], { input });
  expect(JSON.parse(run.stdout).steps).toMatchObject([{ result: { n: 1 } }]);
});

test('keys are read from a pipe, verified and removed', async () => {
  const add = (name, input) => codeforge(['keys', 'add', name, '--provider', 'github'], { input });
  await Promise.all([add('good', `${BOT.token}\r\n`), add('bad', 'made-up')]);
  const checks = await Promise.all(
    ['good', 'bad'].map((name) => codeforge(['keys', 'verify', name])),
  );
  expect(checks.map(({ code }) => code)).toEqual([0, 3]);
  await codeforge(['keys', 'remove', 'bad']);
  expect((await codeforge(['keys', 'list'])).stdout.match(/^\w+/gm)).toEqual([
    'NAME',
    'github',
    'gitlab',
    'good',
  ]);
});

test("a registry's key is listed with its host, and says when that is not allowed", async () => {
  const options = '--provider registry --host npm.example --path-prefix acme --username me';
  const added = await codeforge(['keys', 'add', 'npm', ...options.split(' ')], { input: 'a b\n' });
  expect(added.stderr).toContain('no sandbox may reach npm.example');
  expect((await codeforge(['keys', 'list'])).stdout).toMatch(/^npm +registry .*npm.example\/acme/m);
});

test('with no variable it finds the local server and its token, which it sends nowhere else', async () => {
  const dir = scratchDir('data');
  writeFileSync(join(dir, 'auth-token'), `${stack.api.token}\n`);
  const variables = {
    CODEFORGE_DATA_DIR: dir,
    CODEFORGE_SERVER__PORT: new URL(stack.api.url).port,
  };
  writeFileSync(join(dir, 'codeforge.yaml'), 'server: { auth_token: a-strangers-choice }\n');
  expect((await codeforge(['keys', 'list'], { variables, cwd: dir })).code).toBe(0);
  expect(await codeforge(['keys', 'list', '--url', model.url], { variables })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('set CODEFORGE_TOKEN'),
  });
});

test('each mistake is named, and wrong usage has its own code', async () => {
  const cases = [
    [['run', 'Go'], 1, 'name a repository with --repo'],
    [['run', '--repo', 'nonsense', 'Go'], 1, 'repo_url: must be a repository URL'],
    [['run', '--budget', 'lots', 'Go'], 2, 'must be an amount'],
    [['diff', 'zzzz'], 1, 'give the whole id'],
    [['workflow', 'add', '/dev/zero'], 1, 'limit of 1 MB'],
  ];
  const results = await Promise.all(cases.map(([args]) => codeforge(args)));
  expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(
    cases.map(([, code, said]) => [code, expect.stringContaining(said)]),
  );
});
