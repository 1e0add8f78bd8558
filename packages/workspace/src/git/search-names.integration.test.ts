import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SYSTEM_PATH, TestRepo, scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createGit } from './git.ts';
import { searchNames } from './search-names.ts';

const NAMES = ['AGENTS.md'];

function open() {
  const repo = new TestRepo();
  const commands = [];
  const git = createGit(({ argv, env }) => {
    commands.push(argv[1]);
    return { argv, env: { ...env, PATH: SYSTEM_PATH }, cwd: repo.dir };
  }, new AbortController().signal);
  const memoFile = join(scratchDir('memo'), 'search.json');
  return {
    repo,
    git,
    commands,
    search: (commit) => searchNames(git, commit, NAMES, memoFile),
    memoFile,
  };
}

test('a commit that adds or removes no such file is not searched again', async () => {
  const { repo, commands, search } = open();
  await search(repo.commit('main', { 'a/AGENTS.md': '1', 'a/b/c.js': '1' }));
  const moved = repo.commit('main', { 'a/AGENTS.md': '2', 'a/b/c.js': '2', 'new/d.js': '' });
  expect(await search(moved)).toEqual(['a/AGENTS.md']);
  expect(commands.filter((name) => name === 'diff-tree')).toHaveLength(1);
});

test('a damaged memo, or one of a commit that is gone, costs only a new search', async () => {
  const { repo, search, memoFile } = open();
  const commit = repo.commit('main', { 'agents.md': '' });
  for (const memo of [
    '{"com',
    JSON.stringify({ commit: 'f'.repeat(40), names: NAMES, paths: [] }),
  ]) {
    writeFileSync(memoFile, memo);
    expect(await search(commit)).toEqual(['agents.md']);
  }
});

test('over random commits, the memo finds what a whole search finds', async () => {
  const { repo, git, search } = open();
  await using _held = git.objects.hold();
  const paths = fc.tuple(
    fc.constantFrom('', 'a/', 'a/b/', 'c/d/'),
    fc.constantFrom('AGENTS.md', 'agents.MD', 'x.js', 'y.js'),
  );
  const present = new Set();
  for (const path of await fc.sample(
    paths.map((parts) => parts.join('')),
    { numRuns: 30 },
  )) {
    const isRemoved = present.delete(path);
    if (!isRemoved) present.add(path);
    const commit = repo.commit('main', { [path]: isRemoved ? null : 'text' });
    expect(await search(commit)).toEqual(await searchNames(git, commit, NAMES));
  }
});
