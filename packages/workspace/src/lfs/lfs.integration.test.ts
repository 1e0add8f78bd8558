import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CodeForgeError } from '@codeforge/runtime';
import {
  BOT,
  LFS_ATTRIBUTES,
  SeededRandom,
  lfsOid,
  lfsPointer,
  scratchDir,
  serveOnLoopback,
  startFakeForge,
} from '@codeforge/testkit';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { runIn, startWorker } from '../../test/checkout-rig.js';
import * as workspaces from '../index.ts';

let forge;
beforeAll(async () => {
  forge = await startFakeForge('github');
});
afterAll(() => forge.close());

const LARGE = new SeededRandom('lfs').bytes(2 * 2 ** 20);

function createRepo(files = {}) {
  const repo = forge.createRepo();
  repo.commit('main', {
    '.gitattributes': LFS_ATTRIBUTES,
    'a.bin': repo.addLfsObject('first\n'),
    'art/b é.bin': repo.addLfsObject(LARGE),
    ...files,
  });
  return repo;
}

function workerFor(repo, options, remote) {
  const login = { username: 'x', token: BOT.token };
  return startWorker({ url: repo.cloneUrl, login, fetch, ...remote }, options);
}

async function push({ mirror }, snapshot) {
  await workspaces.unbundle(mirror.git, snapshot.bundle);
  return workspaces.ensurePushed(mirror, snapshot, { branch: 'work', pushedBefore: null });
}

test('the agent sees real files, and another worker rebuilds and pushes its pointers and objects', async () => {
  const repo = createRepo();
  const worker = await workerFor(repo);
  const [workspace, copy] = [await worker.checkOut(), await worker.checkOut()];
  expect(readFileSync(join(workspace.checkout.source, 'art/b é.bin')).equals(LARGE)).toBe(true);
  const seen = await runIn(
    workspace,
    `touch art/*; git status -s; rm a.bin; git checkout -q a.bin; cat a.bin
     echo second >> a.bin; echo new > c.bin; git add c.bin; mv art moved`,
  );
  expect(seen).toBe('first\n');
  const { snapshot, notCarried } = await worker.record(workspace, { maxMb: 1 });
  expect(notCarried).toEqual([]);

  const show = 'cat a.bin c.bin; wc -c < moved/*; git status -s';
  const expected = `first\nsecond\nnew\n${LARGE.length}\n`;
  expect(await runIn(await workspaces.checkOut(copy, snapshot), show)).toBe(expected);
  const second = await workerFor(repo);
  const rebuilt = await second.checkOut(snapshot);
  expect(await runIn(rebuilt, `${show}; echo third > d.bin`)).toBe(expected);
  const later = await second.record(rebuilt, { parent: snapshot, maxMb: 1 });

  await push(await workerFor(repo), later.snapshot);
  for (const [path, content] of [
    ['a.bin', 'first\nsecond\n'],
    ['c.bin', 'new\n'],
    ['d.bin', 'third\n'],
  ]) {
    expect(repo.read('work', path).toString()).toBe(lfsPointer(content));
    expect(repo.lfsObjects.get(lfsOid(content)).toString()).toBe(content);
  }
});

test('a merge keeps the pointer of a file that changed on the other branch', async () => {
  const repo = createRepo();
  const worker = await workerFor(repo);
  const workspace = await worker.checkOut();
  repo.commit('main', { 'a.bin': repo.addLfsObject('theirs') });
  const tip = await workspaces.fetchBranch(worker.mirror, 'main');
  await runIn(workspace, `echo x > x; git add x; git commit -qm x; git merge -q --no-edit ${tip}`);
  const { read, notCarried } = await worker.record(workspace, { offered: { main: tip } });
  expect([(await read('a.bin')).toString(), notCarried]).toEqual([lfsPointer('theirs'), []]);
});

test('new objects count towards the limit on a snapshot, and are searched for secrets', async () => {
  const worker = await workerFor(createRepo());
  const workspace = await worker.checkOut();
  await runIn(workspace, 'echo a made-up-secret > key.bin');
  const { snapshot } = await worker.record(workspace);
  await workspaces.unbundle(worker.mirror.git, snapshot.bundle);
  const search = (secret) =>
    workspaces.findSecretInLfsObjects(worker.mirror.git, snapshot, [secret]);
  expect([await search('made-up-secret'), await search('another')]).toEqual(['key.bin', undefined]);

  await runIn(workspace, 'echo more >> art/*');
  await expect(worker.record(workspace, { maxMb: 1 })).rejects.toThrow('tasks.max_snapshot_mb');
});

test('an object that is missing or past the limit stays a pointer, and is named', async () => {
  const worker = await workerFor(createRepo({ 'gone.bin': lfsPointer('gone') }), { maxLfsMb: 1 });
  const workspace = await worker.checkOut();
  expect(await runIn(workspace, 'cat a.bin gone.bin; touch *; git status -s')).toBe(
    `first\n${lfsPointer('gone')}`,
  );
  await runIn(
    workspace,
    `printf '${lfsPointer('invented')}' > invented.bin; mv gone.bin moved.bin`,
  );
  expect((await worker.record(workspace)).notCarried).toMatchObject([
    { path: 'invented.bin', is_lost: true },
    { path: 'art/b é.bin', is_lost: false, reason: expect.stringContaining('git.max_lfs_mb') },
    { path: 'gone.bin', is_lost: false, reason: expect.stringContaining('Object does not exist') },
  ]);
});

test('another host gets no credential, is asked only through the guard, and never for .lfsconfig', async () => {
  const requests = [];
  const other = await serveOnLoopback((request, response) => {
    requests.push(`${request.url} ${request.headers.authorization?.split(' ')[0]}`);
    if (request.url === '/moved') response.end('first\n');
    else
      response
        .writeHead(302, { location: `${other.url.replace('127.0.0.1', 'localhost')}/moved` })
        .end();
  });
  const repo = createRepo({
    '.lfsconfig': `[lfs]\nurl = ${other.url}/config\n`,
    'art/b é.bin': null,
  });
  repo.lfsStorageUrl = other.url;

  const guard = (url, init) =>
    url.startsWith(forge.url)
      ? fetch(url, init)
      : Promise.reject(new CodeForgeError('forbidden', 'private'));
  const refused = await (await workerFor(repo, {}, { fetch: guard })).checkOut();
  expect(await workspaces.listNotCarried(refused)).toMatchObject([
    { path: 'a.bin', is_lost: false },
  ]);
  expect(requests).toEqual([]);

  const worker = await workerFor(repo);
  const workspace = await worker.checkOut();
  expect(await runIn(workspace, 'cat a.bin; echo new > c.bin')).toBe('first\n');
  expect((await worker.record(workspace)).notCarried).toMatchObject([
    { path: 'c.bin', is_lost: true, reason: expect.stringContaining('.lfsconfig') },
  ]);
  expect(requests).toEqual([
    `/lfs-storage/download/${lfsOid('first\n')} RemoteAuth`,
    '/moved undefined',
  ]);
  await other.close();
});

test('an LFS server that is down is worth waiting for, and one that refuses an upload stops the push', async () => {
  const repo = createRepo();
  const worker = await workerFor(repo);
  const match = new RegExp(`${repo.path}.git/info/lfs`);
  forge.faults.push({ match, status: 503, times: 100 });
  await expect(worker.checkOut()).rejects.toMatchObject({ code: 'provider_unavailable' });
  forge.faults.length = 0;

  const workspace = await worker.checkOut();
  await runIn(workspace, 'echo new > c.bin');
  const { snapshot } = await worker.record(workspace);
  forge.faults.push({ match, status: 507, times: 100 });
  await expect(push(worker, snapshot)).rejects.toThrow(/could not be uploaded.*507/);
  expect(repo.findCommit('work')).toBeUndefined();
});

test('without git-lfs the pointers are named, and an edit is kept but counts as lost', async () => {
  // The worker looks for git-lfs in an empty folder, while its commands still find git.
  const changeSandbox = (sandbox) => ({
    ...sandbox,
    searchPath: scratchDir('bin'),
    wrap: (command, access) =>
      sandbox.wrap({ ...command, env: { ...command.env, PATH: sandbox.searchPath } }, access),
  });
  const worker = await workerFor(createRepo({ 'art/b é.bin': null }), { changeSandbox });
  const workspace = await worker.checkOut();
  await runIn(workspace, 'echo new > c.bin');
  const { notCarried, read } = await worker.record(workspace);
  const reason = expect.stringContaining('git-lfs is not installed');
  expect(notCarried).toMatchObject([
    { path: 'c.bin', is_lost: true, reason },
    { path: 'a.bin', is_lost: false, reason },
  ]);
  expect((await read('c.bin')).toString()).toBe('new\n');
});
