import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  BOT,
  addTeam,
  hasSandbox,
  makeCertificate,
  serveOnLoopback,
  startRegistry,
  startStack,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

const npmCli = realpathSync(execFileSync('sh', ['-c', 'command -v npm']).toString().trim());
const NPM = `/opt/codeforge/bin/node ${npmCli} --no-update-notifier --fetch-retries 0`;
const INSTALL = `${NPM} install 2>&1 && node node_modules/@acme/tiny`;

/** Everybody may reach `secure`. Only set-up may reach `early`, and nobody `closed`. */
let stack, api, model, secure, early, closed;
let closedHits = 0;

const addKey = (name, fields) => api.post('keys', { name, provider: 'registry', ...fields });

beforeAll(async () => {
  const certificate = await makeCertificate();
  [secure, early] = await Promise.all([
    startRegistry({ certificate, isPrivate: true }),
    startRegistry({ isPrivate: true }),
  ]);
  for (const registry of [secure, early]) {
    await registry.publish(
      { name: '@acme/tiny', version: '1.0.0' },
      { 'index.js': 'console.log("tiny runs")' },
    );
  }
  closed = await serveOnLoopback((_, response) => response.end(`${++closedHits}`));
  stack = await startStack({
    settings: {
      'network.ca_file': certificate.certFile,
      'sandbox.allow_hosts': secure.host,
      'sandbox.setup_hosts': `public_registries,${early.host}`,
      'sandbox.read_only_paths': dirname(dirname(npmCli)),
    },
  });
  ({ api, model } = stack);
  const { username, password } = early.login;
  await addKey('secure', { host: secure.host, token: secure.login.token });
  await addKey('early', {
    host: early.host,
    path_prefix: '@acme/',
    username,
    password,
    allow_http: true,
  });
});
afterAll(() => Promise.all([stack, secure, early, closed].map((each) => each?.close())));

function createRepo({ url, host }) {
  const manifest = { name: '@acme/app', version: '1.0.0', dependencies: { '@acme/tiny': '1.0.0' } };
  return stack.github.createRepo({
    '.gitignore': 'node_modules\npackage-lock.json\n',
    '.npmrc': `registry=${url}/\n//${host}/:_authToken=\${NPM_TOKEN}\n`,
    'package.json': JSON.stringify(manifest),
  });
}

async function run(shells, { client = api, registry = secure, ...config } = {}) {
  model.script([...shells.map((shell) => ({ shell })), { text: 'ok' }]);
  const request = { repo_url: createRepo(registry).cloneUrl, provider_key: 'github', prompt: 'Go' };
  const task = await client.runTask({ ...request, config });
  return { ...task, said: (await client.replay(task.id)).transcript.join('\n') };
}

/** Counts the files that hold the token, before and after one is made to. */
function searchForToken() {
  const { token } = secure.login;
  const print = `printf %s '${token.slice(0, 9)}''${token.slice(9)}'`;
  const places = '$HOME /workspace /tmp /etc /opt/codeforge/trust /proc/[0-9]*/environ';
  const count = `$(grep -rlsFf <(${print}) ${places} | wc -l)`;
  return `a=${count}; ${print} > /tmp/planted; echo "found $a, then ${count}"`;
}

const inSandbox = hasSandbox ? describe : describe.skip;

inSandbox('a task', () => {
  test.each(['claude-code', 'codex'])(
    'of %s installs over TLS, cannot publish, and never holds the token',
    async (cli) => {
      const { said } = await run([INSTALL, `${NPM} publish 2>&1`, searchForToken()], { cli });
      expect(said).toMatch(/tiny runs.*E401.*found 0, then 1/s);
      const writes = secure.requests.splice(0).filter(({ method }) => method !== 'GET');
      expect(writes).toContainEqual({ method: 'PUT', path: '/@acme%2fapp', status: 401 });
      expect(writes.filter(({ authorization }) => authorization)).toEqual([]);
    },
  );

  test('of another team gets 401', async () => {
    const client = await addTeam(api, 'other');
    await client.post('keys', { name: 'github', provider: 'github', token: BOT.token });
    const downloads = secure.countDownloads();
    expect((await run([INSTALL], { client })).said).toContain('E401');
    expect(secure.countDownloads()).toBe(downloads);
  });

  test('has the key in its checks, and masks it', async () => {
    const verify = { commands: [INSTALL], max_repairs: 0 };
    const { verification, said } = await run([`touch a; echo 'is ${early.login.password}'`], {
      verify,
    });
    expect(verification.commands).toMatchObject([{ output: expect.stringContaining('tiny runs') }]);
    expect(said).toContain('is ***');
  });

  test('installs in set-up from a host that its agent is refused', async () => {
    const environment = { setup: [`test -n "$NPM_TOKEN" && ${INSTALL}`] };
    const shell = `node node_modules/@acme/tiny; NO_PROXY= no_proxy= curl -s ${early.url}/@acme%2ftiny
      curl -s ${early.url}/@acme%2ftiny || echo "no" port`;
    const { said } = await run([shell], { registry: early, environment });
    expect(said).toMatch(/tiny runs.*is not in allow_hosts.*no port/s);
    expect(early.countDownloads()).toBe(1);
  });
});

describe('a registry key', () => {
  const verify = async (name) => (await api.get(`keys/${name}/verify`)).body;

  test('is listed without its secret', async () => {
    const { body } = await api.get('keys');
    expect(body.keys.find(({ name }) => name === 'early')).toEqual({
      name: 'early',
      provider: 'registry',
      scope: '',
      host: early.host,
      path_prefix: '/@acme',
      username: 'builder',
      allow_http: true,
    });
  });

  test('is verified at its registry', async () => {
    await addKey('wrong', { host: secure.host, path_prefix: '/@wrong', token: 'made-up-token' });
    expect(await Promise.all(['secure', 'early', 'wrong'].map(verify))).toMatchObject([
      { valid: true },
      { valid: true },
      { valid: false, error: expect.stringContaining('answered 401') },
    ]);
  });

  test('says that it opens no host', async () => {
    const { host } = new URL(closed.url);
    const { body } = await addKey('closed', { host, token: 'made-up-token', allow_http: true });
    expect(body.warning).toMatch(/no sandbox may reach .*sandbox.setup_hosts/);
    expect(await verify('closed')).toMatchObject({ valid: false, error: body.warning });
    expect(closedHits).toBe(0);
  });

  test.each([
    ['provider_key', { provider_key: 'secure' }],
    ['config.ai_key_name', { provider_key: 'github', config: { ai_key_name: 'secure' } }],
  ])('is refused as %s', async (field, fields) => {
    const request = { repo_url: createRepo(secure).cloneUrl, prompt: 'Go', ...fields };
    const { status, body } = await api.post('tasks', request);
    expect([status, Object.keys(body.fields)]).toEqual([400, [field]]);
  });

  test.each([
    ['host', { token: 't' }],
    ['host', { token: 't', host: 'https://r.test/npm' }],
    ['host', { token: 't', host: '*.r.test' }],
    ['host', { token: 't', host: 'r.test:99999' }],
    ['host', { token: 't', host: 'r.test', provider: 'github' }],
    ['path_prefix', { token: 't', host: 'r.test', path_prefix: '/a/../b' }],
    ['token', { host: 'r.test' }],
    ['token', { host: 'r.test', token: 't', username: 'u', password: 'p' }],
    ['username', { host: 'r.test', password: 'p' }],
    ['username', { host: 'r.test', username: 'a:b', password: 'p' }],
  ])('needs a valid %s: %j', async (field, fields) => {
    const { status, body } = await addKey('bad', fields);
    expect([status, Object.keys(body.fields)]).toEqual([400, [field]]);
  });
});
