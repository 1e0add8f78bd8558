import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { dirname, join } from 'node:path';
import { listen } from '@codeforge/runtime';
import { hasSandbox, scratchDir, serveOnLoopback, startStack } from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';

const dir = scratchDir('registry');
// Wherever this machine has its npm, the sandbox gets it as a toolchain.
const npmCli = realpathSync(execFileSync('sh', ['-c', 'command -v npm']).toString().trim());

let stack, api, model, plain, secure, secureUrl, unlisted;
let unlistedHits = 0;

function packTiny() {
  mkdirSync(join(dir, 'package'));
  writeFileSync(join(dir, 'package/package.json'), '{"name":"tiny","version":"1.0.0"}');
  writeFileSync(join(dir, 'package/index.js'), 'console.log("tiny runs")');
  return execFileSync('tar', ['-cz', 'package'], { cwd: dir });
}

function makeCertificate() {
  const args = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem
    -subj /CN=Corp -addext subjectAltName=DNS:localhost -out ca.pem`;
  execFileSync('openssl', args.split(/\s+/), { cwd: dir, stdio: 'pipe' });
  return { key: readFileSync(join(dir, 'key.pem')), cert: readFileSync(join(dir, 'ca.pem')) };
}

beforeAll(async () => {
  const bytes = packTiny();
  const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
  function registry({ url, headers, socket }, response) {
    if (url === '/tiny/-/tiny-1.0.0.tgz') return response.end(bytes);
    if (url !== '/tiny') return response.writeHead(404).end('{}');
    const tarball = `${socket.encrypted ? 'https' : 'http'}://${headers.host}/tiny/-/tiny-1.0.0.tgz`;
    const versions = { '1.0.0': { name: 'tiny', version: '1.0.0', dist: { tarball, integrity } } };
    response.setHeader('content-type', 'application/json');
    return response.end(
      JSON.stringify({ name: 'tiny', 'dist-tags': { latest: '1.0.0' }, versions }),
    );
  }
  plain = await serveOnLoopback(registry);
  secure = createServer(makeCertificate(), registry);
  secureUrl = `https://localhost:${await listen(secure, '127.0.0.1')}`;
  unlisted = await serveOnLoopback((_, response) => response.end(`${++unlistedHits}`));
  const settings = {
    'network.ca_file': join(dir, 'ca.pem'),
    'sandbox.allow_hosts': [plain.url, secureUrl].map((url) => new URL(url).host).join(),
    'sandbox.read_only_paths': dirname(dirname(npmCli)),
    'sandbox.max_processes': 40,
    'sandbox.max_memory_mb': 500,
    'sandbox.max_output_mb': 1,
  };
  stack = await startStack({ settings });
  ({ api, model } = stack);
});
afterAll(() => Promise.all([stack.close(), plain.close(), unlisted.close(), secure.close()]));

async function run(turns, config) {
  const { cloneUrl } = stack.github.createRepo({ a: '1\n' });
  model.script([...turns, { text: 'ok' }]);
  const task = await api.runTask({
    repo_url: cloneUrl,
    provider_key: 'github',
    prompt: 'Go',
    config,
  });
  return { ...task, said: (await api.replay(task.id)).transcript.join('\n') };
}

const NPM = `/opt/codeforge/bin/node ${npmCli} --no-audit --no-update-notifier --fetch-retries 0`;
const install = (registry) =>
  `cd $(mktemp -d) && echo {} > package.json &&
    ${NPM} install tiny --cache cache --registry ${registry} 2>&1 && node node_modules/tiny`;

/** Loopback stands in for every host here, so this makes a client treat it like any other. */
const BY_PROXY = 'unset NO_PROXY no_proxy;';

const inSandbox = hasSandbox ? describe : describe.skip;

inSandbox.each(['claude-code', 'codex'])('%s', (cli) => {
  test('npm installs from the listed hosts, trusts the private authority, and reaches no other', async () => {
    const shells = [
      install(plain.url),
      BY_PROXY + install(secureUrl),
      install(unlisted.url),
      BY_PROXY + install(unlisted.url),
    ];
    const { said } = await run(
      shells.map((shell) => ({ shell: `(${shell})` })),
      { cli },
    );
    expect(said).toMatch(/tiny runs.*tiny runs.*ECONNREFUSED.*E403/s);
    expect(said).toContain(`may not reach ${new URL(unlisted.url).host}; see sandbox.allow_hosts`);
    expect(unlistedHits).toBe(0);
  });

  test.each([
    ['max_processes', { shell: 'for i in $(seq 60); do sleep 20 & done; wait' }],
    [
      'max_memory_mb',
      { shell: `node -e 'const b = Buffer.alloc(600 << 20, 1); setTimeout(() => b, 20000)'` },
    ],
    ['max_output_mb', { text: 'word '.repeat(250_000) }],
  ])('a run past %s fails and names it', async (setting, turn) => {
    expect(await run([turn], { cli })).toMatchObject({
      status: 'failed',
      error: expect.stringContaining(`raise sandbox.${setting}`),
    });
  });
});

inSandbox('the caps', () => {
  test('stop a stdio MCP server, and the run goes on', async () => {
    const args = ['-c', 'for i in $(seq 60); do sleep 20 & done; wait'];
    const { status, said } = await run([], {
      mcp_servers: [{ name: 'many', command: 'sh', args }],
    });
    expect(status).toBe('completed');
    expect(said).toMatch(/"many" went past a cap.*sandbox\.max_processes/);
  });

  test('bind our own git', async () => {
    const { error } = await run([{ shell: 'head -c 2M /dev/urandom > noise' }]);
    expect(error).toContain('sandbox.max_output_mb');
  });
});

(hasSandbox ? test : test.skip)(
  "a verification's commands reach the listed hosts, and no other",
  async () => {
    const verify = {
      setup: [install(plain.url)],
      commands: [BY_PROXY + install(unlisted.url)],
      max_repairs: 0,
    };
    const { verification } = await run([{ shell: 'echo 2 > a' }], { verify });
    expect(verification.commands.map(({ output }) => output)).toEqual([
      expect.stringContaining('tiny runs'),
      expect.stringContaining('E403'),
    ]);
    expect(unlistedHits).toBe(0);
  },
);
