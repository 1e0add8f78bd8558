import { cpSync, chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Settings, createOutbound } from '@codeforge/runtime';
import {
  SYSTEM_PATH,
  TestRepo,
  findMise,
  gitOnlyPath,
  scratchDir,
  startNodeMirror,
} from '@codeforge/testkit';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import which from 'which';
import { runShell } from '../checkout/run-shell.ts';
import { createWorkspace } from '../checkout/workspace.ts';
import { chooseSandbox } from '../sandbox/choose-sandbox.ts';
import { writeToolchainScript } from './toolchain.ts';

const VERSION = process.versions.node;
const MAJOR = VERSION.split('.')[0];
const sourced = (files, then) =>
  `exec 2>&1; set -eo pipefail\n${writeToolchainScript(Object.keys(files))}\n${then}`;

test('a repository that names no version gets no script', () => {
  expect(writeToolchainScript(['package.json', 'docs/.nvmrc'])).toBe('');
});

describe('without mise', () => {
  const bin = gitOnlyPath();
  beforeAll(async () => {
    const tools = ['awk', 'cut', 'grep', 'head', 'paste', 'sed', 'sort', 'tr'];
    const paths = tools.map((tool) => which.sync(tool, { path: SYSTEM_PATH }));
    await execa('ln', ['-s', ...paths, process.execPath, bin]);
    const printed = { go: 'go version go1.22.10 linux/amd64', java: 'openjdk version "1.8.0_392"' };
    for (const [name, line] of Object.entries(printed))
      writeFileSync(join(bin, name), `#!/bin/sh\necho '${line}'\n`, { mode: 0o755 });
  });

  async function source(files) {
    const cwd = scratchDir('checkout');
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const options = { cwd, env: { PATH: bin }, extendEnv: false, stdin: 'ignore' };
    const { stdout } = await execa('bash', ['-c', sourced(files, 'echo went on')], options);
    expect(stdout).toMatch(/went on$/);
    return stdout.split('\n').slice(0, -1);
  }

  test.each([
    { '.node-version': `${MAJOR}\n` },
    { '.nvmrc': `\uFEFF# pinned\r\nv${VERSION}\r\n` },
    { '.nvmrc': Buffer.from(`\uFEFF${MAJOR}.x\r\n`, 'utf16le') },
    { '.nvmrc': `lts/${process.release.lts.toLowerCase()}` },
    { '.nvmrc': 'lts/*' },
    { '.nvmrc': '' },
    { '.tool-versions': `nodejs ${VERSION} 18 # two\n\ngolang 1.22\njava temurin-8.0` },
    { 'mise.toml': `[env]\ngo = "9"\n[tools]\nnode = ["${MAJOR}", "18"]`, '.nvmrc': '18' },
    { '.sdkmanrc': 'java=8.0-tem' },
  ])('nothing is said where the PATH has the version (case $#)', async (files) => {
    expect(await source(files)).toEqual([]);
  });

  test.each([
    ['.nvmrc', MAJOR[0], `node ${MAJOR[0]}, but the PATH has ${VERSION}`],
    ['.nvmrc', 'lts/argon', `node lts/argon, but the PATH has ${VERSION}`],
    ['.go-version', '1.22.1', 'go 1.22.1, but the PATH has 1.22.10'],
    ['.python-version', '3.12\n3.11', 'python 3.12, but the PATH has none'],
    ['.tool-versions', 'java temurin-21', 'java temurin-21, but the PATH has 1.8.0'],
    [
      'mise.toml',
      '[tools]\ngo = { os = "linux", version = "1.30" }',
      'go 1.30, but the PATH has 1.22.10',
    ],
    ['.mise.toml', "[tools.'npm:tsx']\nversion = '4'", 'npm:tsx 4, but the PATH has none'],
    [
      'rust-toolchain.toml',
      '[toolchain]\nchannel = "stable"',
      'rust stable, but the PATH has none',
    ],
    ['.go-version', '$(echo${IFS}2)*', 'go $(echo${IFS}2)*, but the PATH has 1.22.10'],
  ])('%s with %j is said to differ', async (file, text, difference) => {
    expect(await source({ [file]: text })).toEqual([
      `${file} asks for ${difference}. Install mise on the worker, or put that version in sandbox.search_path.`,
    ]);
  });
});

(findMise() && process.env.TEST_HAS_SANDBOX ? describe : describe.skip)('with mise', () => {
  let mirror, sandbox, config;
  beforeAll(async () => {
    mirror = await startNodeMirror();
    const bin = join(scratchDir('mise'), 'bin');
    mkdirSync(bin);
    chmodSync(bin, 0o755);
    cpSync(findMise(), join(bin, 'mise'), { dereference: true });
    const allow_hosts = [new URL(mirror.url).host];
    const settings = { mode: 'required', read_only_paths: [bin], search_path: [bin], allow_hosts };
    config = { ...Settings.parse({ sandbox: settings }), data_dir: scratchDir('data') };
    ({ sandbox } = await chooseSandbox(config, SYSTEM_PATH));
  });
  afterAll(() => mirror.close());

  /** Checks the files out, and returns a function that sources the script there. */
  async function checkOut(files) {
    const { signal } = new AbortController();
    const repo = new TestRepo();
    const commit = repo.commit('main', files);
    const workspace = await createWorkspace(
      { dir: join(scratchDir('task'), 'w'), mirrorDir: repo.dir, sandbox, signal },
      { baseBranch: 'main', baseCommit: commit, headCommit: commit },
    );
    return async (then, allowHosts = config.sandbox.allow_hosts) => {
      const { exitCode, stdout } = await runShell(workspace, {
        script: sourced(files, then),
        env: mirror.env,
        egress: { allowHosts, connect: createOutbound(config).connect },
        mask: (text) => text,
        tailBytes: 8192,
        signal,
      });
      expect({ exitCode, stdout }).toMatchObject({ exitCode: 0 });
      return stdout.trimEnd().split('\n');
    };
  }
  const INSTALLED = `/home/agent/.local/share/mise/installs/node/`;

  test('installs the version in silence, and then needs no network', async () => {
    const run = await checkOut({ '.node-version': `${MAJOR}\r\n` });
    const expected = [expect.stringContaining(INSTALLED), `v${VERSION}`];
    const then = 'command -v node; node -v; git status --short';
    expect(await run(`${then}; rm -rf ~/.cache ~/.local/state`)).toEqual(expected);
    expect(await run(then, [])).toEqual(expected);
  });

  test('installs what it can, and names each tool that it cannot', async () => {
    const run = await checkOut({
      '.tool-versions': 'no-such-tool 1.0\ngolang 1.2.2\n',
      'mise.toml': `[tools]\nnode = "${VERSION}"\n[env]\nGREETING = "it's $(text)"`,
    });
    expect(await run('command -v node; echo "$GREETING"')).toEqual([
      expect.stringMatching(
        /^.tool-versions asks for no-such-tool 1.0, but the PATH has none. .*not found in mise tool registry/,
      ),
      expect.stringMatching(/^.tool-versions asks for go 1.2.2, but .*https:.*sandbox.setup_hosts/),
      expect.stringContaining(INSTALLED),
      "it's $(text)",
    ]);
  });

  test('with no network, speaks only if the PATH has another version', async () => {
    const other = await checkOut({ '.nvmrc': '8' });
    const [said, version, ...rest] = await other('node -p process.versions.node', []);
    expect(said).toContain(`.nvmrc asks for node 8, but the PATH has ${version}. mise could not`);
    expect([said, rest]).toEqual([
      expect.stringMatching(/Connection refused.*sandbox.setup_hosts/),
      [],
    ]);
    const same = await checkOut({ '.nvmrc': version });
    expect(await same('echo went on', [])).toEqual(['went on']);
  });

  test('names a mise file that cannot be read', async () => {
    const run = await checkOut({ 'mise.toml': '[tools\n' });
    expect(await run('true')).toEqual([expect.stringMatching(/could not install.*mise.toml/)]);
  });
});
