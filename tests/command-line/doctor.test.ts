import { copyFileSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrateDatabase } from '@codeforge/store';
import { inspectDatabase } from '@codeforge/store/inspect';
import {
  BOT,
  createStoreSettings,
  findMise,
  scratchDir,
  serveOnLoopback,
  startWorld,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { MAIN, WorkingTree, codeforge, environment, start } from './local-command.js';

const WITHOUT_USER_NAMESPACES = [
  ...'bwrap --dev-bind / / --unshare-user --uid 1000 --disable-userns --cap-drop ALL'.split(' '),
  process.execPath,
  MAIN,
];

let world;
beforeAll(async () => {
  world = await startWorld();
});
afterAll(() => world.close());

const byName = (stdout) =>
  Object.fromEntries(JSON.parse(stdout).checks.map((check) => [check.name, check]));

test('a sound machine passes, and is left as it was', async () => {
  const { database, redis } = await createStoreSettings('redis');
  const data_dir = join(scratchDir('data'), 'new');
  const settings = {
    ...world.settings,
    data_dir,
    'database.url': database.url,
    'redis.url': redis.url,
  };
  const env = environment(settings, { GITHUB_TOKEN: BOT.token });
  const before = await inspectDatabase(database.url);
  const { code, stdout } = await codeforge(['doctor', '--json'], { env });
  const checks = byName(stdout);
  const sound = [
    'settings',
    'git',
    'git-lfs',
    'claude-code',
    'codex',
    'anthropic key',
    'openai key',
    'redis',
  ];
  for (const name of [...sound, 'forge github', 'forge gitlab'])
    expect(checks[name]).toMatchObject({ status: 'ok' });
  expect(checks['forge github'].detail).toContain(BOT.login);
  expect([code, existsSync(data_dir), readdirSync(env.TMPDIR)]).toEqual([0, false, []]);
  expect(await inspectDatabase(database.url)).toEqual(before);
  await migrateDatabase(database.url, false);
  expect((await inspectDatabase(database.url)).pendingMigrations).toBe(0);
});

(findMise() ? test : test.skip)('mise counts only where a set-up can run it', async () => {
  const bin = scratchDir('mise');
  copyFileSync(findMise(), join(bin, 'mise'));
  const shared = { 'sandbox.read_only_paths': bin, 'sandbox.search_path': bin };
  const check = async () => {
    const env = environment({ ...world.settings, data_dir: scratchDir('data'), ...shared });
    return byName((await codeforge(['doctor', '--json'], { env })).stdout).mise;
  };
  expect(await check()).toMatchObject({
    status: 'ok',
    detail: expect.stringMatching(/^20\d\d\.\d+/),
  });
  writeFileSync(join(bin, 'mise'), '#!/bin/sh\nexit 1\n');
  expect(await check()).toMatchObject({
    status: 'skipped',
    remedy: expect.stringContaining('docs/toolchains.md'),
  });
});

test('each fault comes with its remedy, and no secret', async () => {
  const notPostgres = await serveOnLoopback((_, response) => response.writeHead(500).end());
  const settings = {
    ...world.settings,
    data_dir: scratchDir('data'),
    'cli.claude_code.path': '/nowhere',
    'cli.codex.api_key': 'made-up-wrong-key',
    'database.url': notPostgres.url.replace('http://', 'postgres://me:made-up-password@'),
    'forges.gitlab.url': notPostgres.url,
  };
  const env = environment(settings, { GITHUB_TOKEN: 'made-up-wrong-token' });
  const cwd = new WorkingTree(undefined).write({ 'codeforge.yaml': 'no_such_setting: 1\n' }).dir;
  const { code, stdout } = await codeforge(['doctor'], { cwd, env }).finally(() =>
    notPostgres.close(),
  );
  expect(code).toBe(3);
  expect(stdout).toMatch(/^warning +settings .*\n +→ .*CODEFORGE_CONFIG/m);
  expect(stdout).toMatch(/^failed +claude-code .*\n +→ .*cli\.claude_code\.path/m);
  expect(stdout).toMatch(/^failed +openai key .*\n +→ .*OPENAI_API_KEY/m);
  expect(stdout).toMatch(/^failed +database .*\n +→ .*database\.url/m);
  expect(stdout).toMatch(/^failed +forge github .*\n +→ .*GITHUB_TOKEN/m);
  expect(stdout).toMatch(/^failed +forge gitlab .*\n +→ .*forges\.gitlab\.url/m);
  expect(stdout).not.toContain('made-up');
});

test('without user namespaces, it finds that Codex can run no command, and a review refuses', async () => {
  const env = environment({ ...world.settings, data_dir: scratchDir('data') });
  const cwd = new WorkingTree({ a: '1\n' }).write({ a: '2\n' }).dir;
  const [doctor, review] = await Promise.all([
    start([...WITHOUT_USER_NAMESPACES, 'doctor', '--json'], { env }),
    start([...WITHOUT_USER_NAMESPACES, 'review', '--cli', 'codex'], { cwd, env }),
  ]);
  expect(byName(doctor.stdout)).toMatchObject({
    sandbox: { status: 'warning' },
    'claude-code': { status: 'ok' },
    codex: { status: 'failed', remedy: expect.stringContaining('user namespaces') },
    database: { status: 'ok', detail: expect.stringContaining('embedded') },
  });
  expect(review).toMatchObject({ code: 1, stderr: expect.stringContaining('can run no command') });
});
