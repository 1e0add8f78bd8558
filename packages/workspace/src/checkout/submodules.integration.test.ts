import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { TestRepo } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { runIn, startWorker } from '../../test/checkout-rig.js';
import * as workspaces from '../index.ts';

const link = (commit) => ({ mode: '160000', content: commit });
const entry = (path, url) => `[submodule "${path}"]\n\tpath = ${path}\n\turl = ${url}\n`;

/** An application with the submodule vendor/lib, which has the submodule deep. */
function createRepos() {
  const [deep, lib, app] = [new TestRepo(), new TestRepo(), new TestRepo()];
  const libCommit = lib.commit('main', {
    'lib.c': 'lib\n',
    '.gitignore': '*.o\n',
    '.gitattributes': '*.txt text\n',
    'dos.txt': 'a\r\n',
    '.gitmodules': entry('deep', deep.fileUrl),
    deep: link(deep.commit('side', { 'deep.c': 'deep\n' })),
  });
  const laterCommit = lib.commit('main', { 'lib.c': 'later\n' });
  app.commit('main', {
    'main.c': 'main\n',
    '.gitmodules': entry('vendor/lib', `../${basename(lib.dir)}`),
    'vendor/lib': link(libCommit),
  });
  return { app, libCommit, laterCommit };
}

const lostPaths = ({ notCarried }) =>
  notCarried.filter((one) => one.is_lost).map(({ path }) => path);

test('submodules are checked out at their commits, nested ones too, and tags describe the head', async () => {
  const { app, libCommit } = createRepos();
  app.git(
    '-c',
    'user.name=T',
    '-c',
    'user.email=t@example.com',
    'tag',
    '-am',
    'One',
    'v1.0',
    'main',
  );
  app.git('tag', 'elsewhere', app.commit('side', { other: '1' }));
  app.commit('main', { more: '1' });
  const worker = await startWorker({ url: app.fileUrl });
  const workspace = await worker.checkOut();
  const seen = await runIn(
    workspace,
    `cat vendor/lib/lib.c vendor/lib/deep/deep.c; touch vendor/lib/dos.txt vendor/lib/lib.o
     git status -s; git submodule status | cut -c-41; git describe --abbrev=0; git show elsewhere:other`,
  );
  expect(seen).toBe(`lib\ndeep\n ${libCommit}\nv1.0\n1`);
  const { snapshot, notCarried } = await worker.record(workspace);
  expect([snapshot.bundle, notCarried]).toEqual([null, []]);
});

test('changes inside a submodule are named as lost, even if committed, and its settings are never run', async () => {
  const worker = await startWorker({ url: createRepos().app.fileUrl });
  const workspace = await worker.checkOut();
  await runIn(
    workspace,
    `echo import >> main.c; cd vendor/lib; echo new > new.c; echo x >> deep/deep.c; rm lib.c
     git add new.c; git commit -qm x; git config core.fsmonitor 'touch ran'`,
  );
  const recorded = await worker.record(workspace);
  expect(recorded.changes).toMatchObject({
    files_modified: 1,
    files_created: 0,
    diff_stats: '+1 -0',
  });
  expect(lostPaths(recorded)).toEqual(
    expect.arrayContaining(['vendor/lib/new.c', 'vendor/lib/lib.c', 'vendor/lib/deep/deep.c']),
  );
  expect(existsSync(join(workspace.checkout.source, 'vendor/lib/ran'))).toBe(false);
});

test('a move to another commit is named as lost', async () => {
  const { app, laterCommit } = createRepos();
  const worker = await startWorker({ url: app.fileUrl });
  const workspace = await worker.checkOut();
  await runIn(workspace, `git update-index --cacheinfo 160000,${laterCommit},vendor/lib`);
  expect(lostPaths(await worker.record(workspace))).toEqual(['vendor/lib']);
});

test('a move that comes with a merge is kept', async () => {
  const { app, laterCommit } = createRepos();
  const worker = await startWorker({ url: app.fileUrl });
  const workspace = await worker.checkOut();
  app.commit('main', { 'vendor/lib': link(laterCommit) });
  const tip = await workspaces.fetchBranch(worker.mirror, 'main');
  await runIn(workspace, `echo edit > main.c; git commit -qam edit; git merge -q --no-edit ${tip}`);
  const recorded = await worker.record(workspace, { offered: { main: tip } });
  expect(recorded.notCarried).toEqual([]);
  const linked = ['rev-parse', `${recorded.snapshot.headCommit}:vendor/lib`];
  expect(await workspace.git.text(linked)).toBe(laterCommit);
});

test('a second checkout keeps a submodule, moves it to another commit, and removes it', async () => {
  const { app, laterCommit } = createRepos();
  const worker = await startWorker({ url: app.fileUrl });
  const [workspace, copy] = await Promise.all([worker.checkOut(), worker.checkOut()]);
  await runIn(workspace, 'echo edit > main.c');
  await workspaces.checkOut(copy, (await worker.record(workspace)).snapshot);
  expect(await runIn(copy, 'cat main.c vendor/lib/deep/deep.c')).toBe('edit\ndeep\n');

  app.commit('main', { 'vendor/lib': link(laterCommit) });
  const headCommit = await workspaces.fetchBranch(worker.mirror, 'main');
  await workspaces.checkOut(copy, { ...worker.base, headCommit });
  expect(await runIn(copy, 'cat vendor/lib/lib.c vendor/lib/deep/deep.c')).toBe('later\ndeep\n');

  await runIn(workspace, 'rm -rf vendor .gitmodules');
  const removed = await worker.record(workspace);
  expect(lostPaths(removed)).toEqual([]);
  await workspaces.checkOut(copy, removed.snapshot);
  expect(await runIn(copy, 'ls; git status -s')).toBe('main.c\n');
});

test('the next run in a spare workspace does not get a submodule that it may not fetch', async () => {
  const worker = await startWorker({ url: createRepos().app.fileUrl });
  const request = worker.request({ purpose: 'read' });
  expect(
    await runIn(await workspaces.createWorkspace(request, worker.base), 'cat vendor/lib/lib.c'),
  ).toBe('lib\n');
  const next = await workspaces.createWorkspace(
    { ...request, purpose: 'review', sources: undefined },
    worker.base,
  );
  expect(await runIn(next, 'ls -A vendor/lib')).toBe('');
});

test('a submodule that cannot be had is named with its reason, and so is a file written into it', async () => {
  const [lib, app] = [new TestRepo(), new TestRepo()];
  lib.commit('main', { a: '1' });
  const urls = { gone: `${lib.fileUrl}-gone`, pruned: lib.fileUrl, program: 'ext::sh -c true' };
  app.commit('main', {
    '.gitmodules': Object.entries(urls)
      .map(([path, url]) => entry(path, url))
      .join(''),
    ...Object.fromEntries(
      [...Object.keys(urls), 'unlisted'].map((path) => [path, link('1'.repeat(40))]),
    ),
  });
  const worker = await startWorker({ url: app.fileUrl });
  const workspace = await worker.checkOut();
  await runIn(workspace, 'echo x > gone/file');
  const recorded = await worker.record(workspace);
  expect(lostPaths(recorded)).toEqual(['gone']);
  expect(recorded.notCarried.slice(1).map(({ reason }) => reason)).toEqual(
    ['there is no repository', 'its URL is not', 'has no commit', 'has no URL'].map((part) =>
      expect.stringContaining(part),
    ),
  );
});

test.each([
  ['../lib.git', 'https://forge.test/acme/lib.git'],
  ['../../other/lib', 'https://forge.test/other/lib'],
  ['./lib', 'https://forge.test/acme/app.git/lib'],
  ['git@forge.test:acme/lib.git', 'https://forge.test/acme/lib.git'],
  ['ssh://git@forge.test:2222/acme/lib.git', 'https://forge.test/acme/lib.git'],
  ['git://forge.test/acme/lib.git', 'https://forge.test/acme/lib.git'],
  ['https://user:made-up@forge.test/acme/lib', 'https://forge.test/acme/lib'],
  ['--upload-pack=true', undefined],
  ['/srv/lib.git', undefined],
])('the URL %s resolves to %s', (given, expected) => {
  expect(workspaces.resolveSubmoduleUrl('https://forge.test/acme/app.git', given)).toBe(expected);
});
