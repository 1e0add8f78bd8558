import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Settings } from '@codeforge/runtime';
import { CHECKOUT, SYSTEM_PATH, hasSandbox, scratchDir } from '@codeforge/testkit';
import { describe, expect, test } from '@jest/globals';
import { DiskGuard } from '../process/disk-guard.ts';
import { runProcess } from '../process/run-process.ts';
import { createBubblewrap } from './bubblewrap.ts';
import { chooseSandbox } from './choose-sandbox.ts';
import { WORKER_USER } from './identity.ts';
import { sharedPathArgs } from './shared-paths.ts';

const signal = new AbortController().signal;
const parse = (sandbox) => Settings.parse({ sandbox }).sandbox;

async function choose(settings = {}, searchPath = SYSTEM_PATH) {
  const config = { sandbox: parse(settings), data_dir: scratchDir('data') };
  return (await chooseSandbox(config, searchPath)).sandbox;
}

/** What an ordinary user's worker gets, also when root runs the tests. */
function asWorkersUser(settings = {}) {
  const dataDir = scratchDir('data');
  const plan = { settings: parse(settings), dataDir, diskGuard: new DiskGuard(dataDir) };
  return createBubblewrap('/usr/bin/bwrap', plan, WORKER_USER);
}

async function run(sandbox, script, access, read = text) {
  const command = { argv: ['sh', '-c', script], env: { PATH: sandbox.searchPath }, cwd: '/' };
  const wrapped = sandbox.wrap(command, { mounts: [], ...access });
  return (await runProcess(wrapped, { signal }, read)).output;
}

async function countBytes(stream) {
  let size = 0;
  for await (const chunk of stream) size += chunk.length;
  return size;
}

const node = (script) => `/opt/codeforge/bin/node -e '${script}'`;
const hold = (mb, ms) => node(`const b = Buffer.alloc(${mb} << 20, 1); setTimeout(() => b, ${ms})`);
const sleepers = (count) => `for i in $(seq ${count}); do (setsid sleep 20 &); done`;

test('a sandbox that is off can be told from one that fell back', async () => {
  expect(await choose({ mode: 'off' })).toMatchObject({ state: 'off', isConfined: false });
  expect(await choose({}, scratchDir('bin'))).toMatchObject({
    state: 'fell_back',
    warning: expect.stringContaining('bubblewrap'),
  });
});

test('a private file is covered where a link leads a mount to it', () => {
  const dir = scratchDir('shared');
  mkdirSync(join(dir, 'real'));
  symlinkSync('real', join(dir, 'link'));
  writeFileSync(join(dir, 'real/own.yaml'), '');
  const args = sharedPathArgs([join(dir, 'link')], [join(dir, 'real/own.yaml')]);
  expect(args.slice(-2)).toEqual(['/dev/null', join(dir, 'link/own.yaml')]);
});

const inSandbox = hasSandbox ? describe : describe.skip;

inSandbox.each([
  ['as chosen', choose],
  ["as the worker's user", asWorkersUser],
])('%s', (_, create) => {
  const caps = { max_memory_mb: 200, max_processes: 40, max_output_mb: 1 };

  test.each([
    ['max_processes', 'orphans', `${sleepers(60)}; sleep 20`],
    ['max_memory_mb', 'two processes', `${hold(120, 20_000)} & ${hold(120, 20_000)}`],
    [
      'max_memory_mb',
      'files in memory',
      'for dir in /tmp /dev/shm; do head -c 120M /dev/zero > $dir/f; done; sleep 20',
    ],
    ['max_output_mb', 'output', 'head -c 2M /dev/zero'],
  ])('%s stops %s', async (setting, __, script) => {
    await expect(run(await create(caps), script)).rejects.toThrow(`sandbox.${setting}`);
  });

  test('work under the caps is left alone', async () => {
    const script = `${sleepers(20)}; ${hold(100, 700)} && head -c 1M /dev/zero`;
    expect(await run(await create(caps), script, {}, countBytes)).toBe(2 ** 20);
  });

  test('only two folders in memory take files, and they have a size', async () => {
    const script = `for dir in / /dev /dev/shm /etc /run /tmp; do
      touch $dir/f && echo $dir $(df -m --output=size $dir | tail -1); done`;
    expect(await run(await create(caps), script)).toBe('/dev/shm 200\n/tmp 200\n');
  });

  test('only a command that is let may make a user namespace', async () => {
    const sandbox = await create();
    const script = 'unshare --user echo nested 2>&1';
    expect(await run(sandbox, script)).toContain('Operation not permitted');
    expect(await run(sandbox, script, { mayNest: true })).toBe('nested\n');
  });
});

inSandbox('a sandbox', () => {
  test('lets 200 MB of output pass by default', async () => {
    const size = await run(await choose(), 'head -c 200M /dev/zero', {}, countBytes);
    expect(size).toBe(200 * 2 ** 20);
  });

  test("finds a toolchain's programs", async () => {
    const dir = scratchDir('toolchain');
    writeFileSync(join(dir, 'compile'), '#!/bin/sh\necho compiled', { mode: 0o755 });
    const sandbox = await choose({ read_only_paths: [dir], search_path: [dir] });
    expect(await run(sandbox, 'compile')).toBe('compiled\n');
    await expect(choose({ search_path: [dir] })).rejects.toThrow(/search_path.*read_only_paths/);
  });

  test('shows of an installation in a mounted folder only what is named', async () => {
    const docs = join(CHECKOUT, 'docs');
    const above = join(CHECKOUT, '..');
    // The settings refuse a few folders, and the checkout may lie right in one.
    const settings = { ...parse({}), read_only_paths: [docs, above] };
    const plan = { settings, dataDir: scratchDir('data') };
    const sandbox = await createBubblewrap('/usr/bin/bwrap', plan, WORKER_USER);
    expect(await run(sandbox, `ls ${CHECKOUT} | grep -x -e docs -e package.json`)).toBe('docs\n');
  });

  const withSpareUser = process.getuid?.() === 0 ? test : test.skip;
  withSpareUser('of a worker that is root has none of the rights of root', async () => {
    const dir = scratchDir('shared');
    for (const name of ['open', 'private']) writeFileSync(join(dir, name), `${name}\n`);
    chmodSync(join(dir, 'private'), 0o600);
    const script = `cat ${dir}/open ${dir}/private; test -O /dev/null && echo owns
      grep -h ^Cap /proc/self/status | grep -v 0000000000000000`;
    const settings = { read_only_paths: [dir] };
    expect(await run(await asWorkersUser(settings), script)).toBe('open\nprivate\nowns\n');
    const sandbox = await choose(settings);
    // A container may keep root from stepping down. The worker must then say so.
    expect(await run(sandbox, script)).toBe(sandbox.caveat ? 'open\nprivate\nowns\n' : 'open\n');
  });
});
