import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Settings } from '@codeforge/runtime';
import {
  SYSTEM_PATH,
  canMountSmallDisk,
  hasSandbox,
  mountSmallDisk,
  waitFor,
} from '@codeforge/testkit';
import { afterEach, describe, expect, test } from '@jest/globals';
import { chooseSandbox } from '../sandbox/choose-sandbox.ts';
import { DiskFullError } from './disk-full-error.ts';
import { runProcess } from './run-process.ts';

const signal = new AbortController().signal;
const write = (name, mb) => `head -c ${mb}M /dev/zero > ${name}`;
let disk;

/** Returns a function that starts a script in a folder of its own on a disk of 200 MB. */
async function openDisk(settings = {}, inodes = 10_000) {
  disk = mountSmallDisk(200, inodes);
  const config = Settings.parse({ sandbox: settings });
  const { sandbox } = await chooseSandbox({ ...config, data_dir: disk.dir }, SYSTEM_PATH);
  return (name, script) => {
    const mount = { source: join(disk.dir, name), target: '/workspace', writable: true };
    mkdirSync(mount.source, { recursive: true });
    const env = { PATH: sandbox.searchPath };
    const command = { argv: ['bash', '-c', script], env, cwd: sandbox.locate(mount) };
    const wrapped = sandbox.wrap(command, { mounts: [mount], bridges: [] });
    return runProcess(wrapped, { signal }, text).catch((error) => error);
  };
}

const WAIT_FOR_GO = 'touch waiting; until [ -e go ]; do sleep 0.05; done';
const waiting = (name) => waitFor('the script', () => existsSync(join(disk.dir, name, 'waiting')));
const go = (name) => writeFileSync(join(disk.dir, name, 'go'), '');

(hasSandbox && canMountSmallDisk() ? describe : describe.skip)('on a disk of 200 MB', () => {
  afterEach(() => disk[Symbol.dispose]());

  test.each([
    ['writes one file and exits', write('a', 12)],
    ['writes many files', `for n in $(seq 12); do ${write('$n', 1)}; done; sleep 600`],
    ['uses fallocate', 'fallocate -l 12M a; sleep 600'],
    ['keeps a deleted file open', 'exec 3> a; rm a; head -c 12M /dev/zero >&3; sleep 600'],
    ['dates its file back', `${write('a', 12)}; touch -d 2001-01-01 a`],
  ])('a command that %s is stopped at the cap', async (_, script) => {
    const run = await openDisk({ max_disk_mb: 10 });
    expect(await run('task', script)).toMatchObject({
      taskCode: 'too_large',
      message: expect.stringMatching(/wrote more than 10 MB.*sandbox\.max_disk_mb/),
    });
  });

  test('the cap holds without bubblewrap too', async () => {
    const run = await openDisk({ max_disk_mb: 10, mode: 'off' });
    expect((await run('task', write('a', 12))).message).toContain('wrote more than 10 MB');
  });

  test("earlier files, links, holes and a neighbour's writes do not count", async () => {
    const run = await openDisk({ max_disk_mb: 10 });
    await run('task', write('earlier', 8));
    const script = `${write('a', 6)}; ln a b; truncate -s 50M sparse; ${WAIT_FOR_GO}`;
    const running = run('task', script);
    await waiting('task');
    await run('neighbour', write('a', 8));
    go('task');
    expect(await running).toMatchObject({ exitCode: 0 });
  });

  test('a writer of 300 MB is stopped and loses only its large file, and its neighbour goes on', async () => {
    const run = await openDisk();
    const neighbour = run('neighbour', `${write('a', 11)}; ${WAIT_FOR_GO}; ${write('b', 1)}`);
    await waiting('neighbour');
    const error = await run('task', `echo kept > edit; ${write('big', 300)}; sleep 600`);
    expect(error).not.toBeInstanceOf(DiskFullError);
    expect(error).toMatchObject({
      taskCode: 'too_large',
      message: expect.stringMatching(/wrote 1\d\d MB on a disk of 200 MB/),
    });
    expect(readdirSync(join(disk.dir, 'task'))).toEqual(['edit']);
    go('neighbour');
    expect(await neighbour).toMatchObject({ exitCode: 0 });
  });

  test.each([
    ['small files', `for n in $(seq 300); do ${write('$n', 1)}; done`, /MB on a disk of 200 MB/],
    ['empty files', 'for n in $(seq 3000); do touch $n; done', /inodes on a disk of 1000 inodes/],
  ])('a writer of too many %s is stopped', async (_, script, message) => {
    const run = await openDisk({}, 1000);
    expect((await run('task', `${script}; sleep 600`)).message).toMatch(message);
  });

  test('a modest writer on a crowded disk is stopped without the blame, and keeps its files', async () => {
    const run = await openDisk();
    writeFileSync(join(disk.dir, 'cache'), Buffer.alloc(160 * 2 ** 20));
    const error = await run('task', `${write('a', 25)}; sleep 600`);
    expect(error).toBeInstanceOf(DiskFullError);
    expect(error.mayBeCause).toBe(true);
    expect(readdirSync(join(disk.dir, 'task'))).toEqual(['a']);
  });

  test('a command is not trusted once another program has filled the disk', async () => {
    const run = await openDisk();
    const running = run('task', `${WAIT_FOR_GO}; echo lost > edit; true`);
    await waiting('task');
    disk.fill();
    go('task');
    expect(await running).toMatchObject({ mayBeCause: false });
  });
});
