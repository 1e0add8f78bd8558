import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  Api,
  CHECKOUT,
  ENCRYPTION_KEY,
  NEVER,
  ProductProcess,
  TestRepo,
  cleanEnv,
  processesMentioning,
  scratchDir,
  startWorld,
  waitFor,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';

let world;
const started = [];
beforeAll(async () => void (world = await startWorld()));
afterAll(async () => {
  await Promise.all(started.map((server) => server.stop()));
  await world.close();
});

const dataDir = join(scratchDir('serve'), 'my data');

function launch(command, settings) {
  const server = new ProductProcess([command], {
    ...world.settings,
    data_dir: dataDir,
    'git.allow_file_urls': true,
    ...settings,
  });
  started.push(server);
  return server;
}

async function serve() {
  const server = launch('serve');
  const url = await server.ready();
  return { server, api: new Api(url, readFileSync(join(dataDir, 'auth-token'), 'utf8').trim()) };
}

test('serve needs no set-up, leaves no process on Ctrl-C, and continues after a restart', async () => {
  const first = await serve();
  expect(first.server.output).toContain(
    `-H "Authorization: Bearer $(cat '${dataDir}/auth-token')"`,
  );
  expect(first.server.output).not.toContain(first.api.token);
  expect(
    ['auth-token', 'encryption-key'].map((name) => statSync(join(dataDir, name)).mode & 0o777),
  ).toEqual([0o600, 0o600]);

  const repo = new TestRepo();
  repo.commit('main', { a: '1\n' });
  world.model.script([{ after: NEVER }, { text: 'After the restart.' }]);
  await world.registerKeys(first.api);
  const id = await first.api.createTask({ repo_url: repo.fileUrl, prompt: 'Go' });
  await waitFor('the agent', () => world.model.requests.length > 0);
  first.server.interruptGroup();
  expect(await first.server.exited).toBe(0);
  expect(processesMentioning(dataDir)).toEqual([]);

  const second = await serve();
  expect(second.api.token).toBe(first.api.token);
  expect((await second.api.get('keys')).body.keys).toHaveLength(2);
  expect((await second.api.settled(id)).result).toBe('After the restart.');
  expect(await second.server.stop('SIGTERM')).toBe(0);
  expect(processesMentioning(dataDir)).toEqual([]);
});

test('a second serve on the same data says so, and even SIGKILL leaves no Postgres behind', async () => {
  const { server, api } = await serve();
  const rival = launch('serve');
  expect(await rival.exited).toBe(1);
  expect(rival.output).toContain('another CodeForge is using this data folder');
  expect((await api.get('/health')).status).toBe(200);

  await server.stop('SIGKILL');
  await waitFor('Postgres to go', () => processesMentioning(dataDir).length === 0);
});

test.each([
  [
    'serve',
    () => ({ 'server.port': new URL(world.model.url).port }),
    /cannot listen.*change server\.port/,
  ],
  ['serve', () => ({ 'workers.concurrency': 0 }), /bad setting: workers\.concurrency/],
  ['gateway', () => ({}), /CODEFORGE_SERVER__AUTH_TOKEN\) must be set/],
  ['worker', () => ({}), /CODEFORGE_DATABASE__URL\) must be set/],
  [
    'worker',
    () => ({
      'database.url': process.env.TEST_POSTGRES_URL.replace(/:\w+@/, ':wrong@'),
      'encryption.key': ENCRYPTION_KEY,
    }),
    /password authentication failed.*check database\.url/,
  ],
])(
  '%s that cannot start names the setting, and leaves nothing running (%#)',
  async (command, settings, message) => {
    const server = launch(command, settings());
    expect(await server.exited).toBe(1);
    expect(server.output).toMatch(message);
    expect(processesMentioning(dataDir)).toEqual([]);
  },
);

test('the demo says that its model is scripted, and prints the posted review', () => {
  const env = cleanEnv({ TMPDIR: scratchDir('tmp') });
  const output = execFileSync(
    process.execPath,
    [join(CHECKOUT, 'packages/testkit/src/demo/main.ts')],
    { env, timeout: 100_000 },
  );
  expect(output.toString()).toMatch(
    /is scripted[^]*CHANGES_REQUESTED[^]*src\/cart\.js, line 4\n.*\[CRITICAL\]/,
  );
});
