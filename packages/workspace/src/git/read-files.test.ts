import { SYSTEM_PATH, TestRepo } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createGit } from './git.ts';
import { areAllAbsent, readFilesAt } from './read-files.ts';

function open(repo, signal = new AbortController().signal) {
  const started = [];
  const git = createGit(({ argv, env }) => {
    started.push(argv[1]);
    return { argv, env: { ...env, PATH: SYSTEM_PATH }, cwd: repo.dir };
  }, signal);
  return { git, started };
}

const texts = (files) => Object.fromEntries([...files].map(([path, bytes]) => [path, `${bytes}`]));

test('whatever files a commit has are read back byte for byte', async () => {
  const name = fc.constantFrom('a', 'a b', 'ž', '-x', '100644 a', '*');
  const path = fc.array(name, { maxLength: 2 }).map((folders) => [...folders, 'f'].join('/'));
  const files = fc.dictionary(path, fc.uint8Array().map(Buffer.from), { minKeys: 1 });
  const repo = new TestRepo();
  const { git } = open(repo);
  await fc.assert(
    fc.asyncProperty(files, async (written) => {
      const read = await readFilesAt(git, repo.commit('main', written), Object.keys(written));
      expect([...read]).toEqual(Object.entries(written));
    }),
    { numRuns: 10 },
  );
});

test('links, folders and large files are left out, and the files after them are still read', async () => {
  const repo = new TestRepo();
  const commit = repo.commit('main', {
    'dir/file': 'inside',
    large: Buffer.alloc(2 ** 21 + 1),
    link: { mode: '120000', content: 'dir' },
    last: 'last',
  });
  const { git } = open(repo);
  const paths = ['dir', 'link', 'link/file', 'large', 'absent', 'last/below', '../last', 'last'];
  expect(texts(await readFilesAt(git, commit, paths))).toEqual({ last: 'last' });
  expect(await areAllAbsent(git, commit, ['absent', 'dir/absent', 'last/below'])).toBe(true);
  expect(await areAllAbsent(git, commit, ['absent', 'link/absent'])).toBe(false);
});

test('one process serves all reads while it is held, and sees commits that arrive later', async () => {
  const repo = new TestRepo();
  const first = repo.commit('main', { a: 'one' });
  const { git, started } = open(repo);
  const held = git.objects.hold();
  const before = await readFilesAt(git, first, ['a']);
  const second = repo.commit('main', { a: 'two' });
  repo.git('repack', '-adq');
  const after = await Promise.all([first, second].map((id) => readFilesAt(git, id, ['a'])));
  await held[Symbol.asyncDispose]();
  expect([before, ...after].map(texts)).toEqual([{ a: 'one' }, { a: 'one' }, { a: 'two' }]);
  expect(started).toEqual(['cat-file']);
});

test('a missing commit is an error, and an abort is thrown as it is', async () => {
  const repo = new TestRepo();
  const commit = repo.commit('main', { a: 'one' });
  const run = new AbortController();
  const { git } = open(repo, run.signal);
  await expect(readFilesAt(git, '1'.repeat(40), ['a'])).rejects.toThrow('git has no tree');
  const held = git.objects.hold();
  await readFilesAt(git, commit, ['a']);
  run.abort(new Error('canceled'));
  await expect(readFilesAt(git, commit, ['a'])).rejects.toThrow('canceled');
  await held[Symbol.asyncDispose]();
});
