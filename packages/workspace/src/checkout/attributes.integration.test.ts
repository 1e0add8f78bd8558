import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestRepo, numberedLines } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { runIn, startWorker } from '../../test/checkout-rig.js';
import { VERBATIM_ATTRIBUTES } from '../git/init-repository.ts';
import * as workspaces from '../index.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const onDisk = ({ checkout }, path) => readFileSync(join(checkout.source, path));

function workerFor(files) {
  const repo = new TestRepo();
  repo.commit('main', files);
  return startWorker({ url: repo.fileUrl });
}

test('one changed line of a file with eol=crlf is +1 -1', async () => {
  const worker = await workerFor({
    '.gitattributes': '*.bat text eol=crlf\n',
    'gradlew.bat': numberedLines(94),
  });
  const workspace = await worker.checkOut();
  expect(onDisk(workspace, 'gradlew.bat').toString()).toBe(
    numberedLines(94).replaceAll('\n', '\r\n'),
  );
  const seen = await runIn(
    workspace,
    "sed -i 's/^line 7\\r/seven\\r/' gradlew.bat; git diff --numstat",
  );
  expect(seen).toBe('1\t1\tgradlew.bat\n');
  const { changes, read } = await worker.record(workspace);
  expect(changes.diff_stats).toBe('+1 -1');
  expect((await read('gradlew.bat')).toString()).toBe(numberedLines(94, { 7: 'seven' }));
});

test('ident and working-tree-encoding work both ways, and a file in the wrong encoding is kept', async () => {
  const worker = await workerFor({
    '.gitattributes':
      '*.c ident\n*.rc working-tree-encoding=UTF-16LE\n*.ps1 working-tree-encoding=UTF-16\n',
    'a.c': '$Id$\n',
    'a.rc': 'é\n',
  });
  const workspace = await worker.checkOut();
  expect(onDisk(workspace, 'a.c').toString()).toMatch(/^\$Id: [0-9a-f]{40} \$\n$/);
  expect(onDisk(workspace, 'a.rc')).toEqual(utf16('é\n'));
  await runIn(workspace, "echo x >> a.c; printf 'b\\0' >> a.rc; echo plain > new.ps1");
  const { read } = await worker.record(workspace);
  const recorded = await Promise.all(['a.c', 'a.rc', 'new.ps1'].map(read));
  expect(recorded.map(String)).toEqual(['$Id$\nx\n', 'é\nb', 'plain\n']);
});

test('blobs that are not normalised show as changed only once they are edited or renormalised', async () => {
  const worker = await workerFor({
    '.gitattributes': '*.txt text\n*.bat eol=crlf\n*.c ident\n*.bin filter=lfs -text\n',
    'dos "[1]" é.txt': 'a\r\n',
    'edited.txt': 'a\r\n',
    'unix.txt': 'a\r\n',
    'mixed.bat': 'a\r\nb\n',
    'old.c': '$Id: 1234 $\n',
    'raw.bin': 'no pointer\n',
  });
  const workspace = await worker.checkOut();
  expect(await runIn(workspace, 'touch -d tomorrow *; git status -s; git add -A')).toBe('');
  expect((await worker.record(workspace)).snapshot.bundle).toBeNull();

  await runIn(
    workspace,
    "printf 'b\\r\\n' >> edited.txt; echo a > unix.txt; git add --renormalize mixed.bat",
  );
  const { changes, read } = await worker.record(workspace);
  expect(changes.files_modified).toBe(3);
  const recorded = await Promise.all(['edited.txt', 'unix.txt', 'mixed.bat'].map(read));
  expect(recorded.map(String)).toEqual(['a\nb\n', 'a\n', 'a\nb\n']);
});

test('a second checkout writes only what differs, and follows changed attributes', async () => {
  const worker = await workerFor({
    '.gitattributes': 'a eol=crlf\n',
    a: '1\n',
    b: '2\n',
    c: '3\n',
  });
  const [workspace, copy] = await Promise.all([worker.checkOut(), worker.checkOut()]);
  const writtenAt = () => statSync(join(copy.checkout.source, 'c')).ctimeMs;
  const before = writtenAt();
  await runIn(workspace, "echo 'b eol=crlf' > .gitattributes; echo 1 > a");
  await workspaces.checkOut(copy, (await worker.record(workspace)).snapshot);
  expect(await runIn(copy, 'cat a b c; git status -s')).toBe('1\n2\r\n3\n');
  expect(writtenAt()).toBe(before);
});

test('a review gets the blobs as they are, even in a folder that a plan has used', async () => {
  const worker = await workerFor({
    '.gitattributes': 'a working-tree-encoding=UTF-16LE -diff\n',
    a: 'one\ntwo\n',
  });
  const request = worker.request({ purpose: 'read' });
  expect(onDisk(await workspaces.createWorkspace(request, worker.base), 'a')).toEqual(
    utf16('one\ntwo\n'),
  );
  const review = await workspaces.createWorkspace({ ...request, purpose: 'review' }, worker.base);
  expect(await runIn(review, 'cat a; git status -s')).toBe('one\ntwo\n');
});

test('attributes hide a file neither from the diff nor from the search for secrets', async () => {
  const worker = await workerFor({
    '.gitattributes': '* binary\n*.rc working-tree-encoding=UTF-16LE\n',
  });
  const workspace = await worker.checkOut();
  await runIn(workspace, 'echo made-up-secret | iconv -t UTF-16LE > a.rc');
  const { baseCommit, headCommit } = (await worker.record(workspace)).snapshot;
  expect(await workspaces.readDiff(workspace.git, baseCommit, headCommit)).toContain(
    '+made-up-secret',
  );
  const range = `${baseCommit}..${headCommit}`;
  expect(await workspaces.findAddedSecret(workspace.git, range, ['made-up-secret'])).toBe('a.rc');
});

test('a file with an unknown filter is named, and a change to one counts as lost', async () => {
  const worker = await workerFor({ '.gitattributes': '*.key filter=git-crypt\n', 'a.key': 'x' });
  const workspace = await worker.checkOut();
  await runIn(workspace, 'echo y > b.key');
  expect((await worker.record(workspace)).notCarried).toEqual([
    { kind: 'filter', path: 'b.key', reason: expect.stringContaining('git-crypt'), is_lost: true },
    { kind: 'filter', path: 'a.key', reason: expect.stringContaining('git-crypt'), is_lost: false },
  ]);
});

test('work that was recorded byte for byte opens whole, from its snapshot and from its folder', async () => {
  const worker = await workerFor({
    '.gitattributes': '*.bat text eol=crlf\n',
    '.gitignore': 'cache\n',
    'a.bat': '1\n',
    'b.bat': '2\n',
  });
  const request = worker.request({ purpose: 'review' });
  const old = await workspaces.createWorkspace(request, worker.base);
  await runIn(old, "printf '1\\r\\nmore\\n' > a.bat; echo kept > cache");
  await old.treeGit.text(['add', '--all']);
  const { snapshot } = await worker.record(old);
  rmSync(join(old.privateGit.source, 'checkout.json'));
  writeFileSync(join(old.privateGit.source, 'info/attributes'), VERBATIM_ATTRIBUTES);

  const kept = await workspaces.reopenWorkspace({ ...request, purpose: 'change' });
  await workspaces.resumeFiles(kept, snapshot);
  const refs = { branch: 'main', head: snapshot.headCommit, offered: {} };
  await workspaces.setAgentRefs(kept, refs, snapshot);
  expect(onDisk(kept, 'cache').toString()).toBe('kept\n');
  for (const workspace of [kept, await worker.checkOut(snapshot)]) {
    expect(await runIn(workspace, 'touch *.bat; cat a.bat b.bat; git status -s')).toBe(
      '1\r\nmore\n2\r\n',
    );
    const again = await worker.record(workspace, { parent: snapshot });
    expect(again.snapshot.headCommit).toBe(snapshot.headCommit);
  }
});

test('in a large checkout no file is hashed again, and an edit of the same size at once is found', async () => {
  const names = Array.from({ length: 2000 }, (_, index) => `d${index % 10}/f${index}`);
  const worker = await workerFor(Object.fromEntries([...names, 'z'].map((name) => [name, '1\n'])));
  const workspace = await worker.checkOut();
  const secondOf = (...path) => Math.floor(statSync(join(...path)).mtimeMs / 1000);
  const { checkout, privateGit } = workspace;
  expect(secondOf(privateGit.source, 'index')).toBeGreaterThan(secondOf(checkout.source, 'z'));
  writeFileSync(join(checkout.source, 'z'), '2\n');
  expect((await worker.record(workspace)).changes.diff_stats).toBe('+1 -1');
});
