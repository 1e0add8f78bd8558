import { SYSTEM_PATH, TestRepo, scratchDir } from '@codeforge/testkit';
import { expect, test } from '@jest/globals';
import { fetchRevision, findLastTag } from './history.ts';
import { fetchRefs } from './fetch-refs.ts';
import { findMergeBase, openMirror } from './mirror.ts';

const open = (repo) =>
  openMirror({
    dataDir: scratchDir('data'),
    teamId: 'team',
    remote: { url: repo.fileUrl },
    searchPath: SYSTEM_PATH,
    signal: new AbortController().signal,
  });
const annotate = (repo, name, commit) =>
  repo.git('-c', 'user.name=T', '-c', 'user.email=t@example.com', 'tag', '-m', name, name, commit);

test("a branch, a tag and a commit on one are found, and a fork's commit is not", async () => {
  const repo = new TestRepo();
  const [first, second] = ['1', '2'].map((a) => repo.commit('main', { a }));
  const [side, fork] = ['side', 'refs/pull/1/head'].map((ref) => repo.commit(ref, { a: ref }));
  annotate(repo, 'v1', first);
  const mirror = await open(repo);
  const found = [];
  for (const name of [side, undefined, 'v1', 'refs/tags/v1', first, 'side'])
    found.push(await fetchRevision(mirror, name));
  expect(found).toEqual([side, second, first, first, first, side]);
  await fetchRefs(mirror, ['refs/pull/1/head']);
  for (const name of [fork, 'refs/pull/1/head', 'f'.repeat(40), 'v2'])
    await expect(fetchRevision(mirror, name)).rejects.toThrow(`has no "${name}"`);
});

test('the last tag is the nearest before the commit that matches, and still exists', async () => {
  const repo = new TestRepo();
  const [first, second, head] = ['1', '2', '3'].map((a) => repo.commit('main', { a }));
  const mirror = await open(repo);
  await fetchRevision(mirror);
  expect(await findLastTag(mirror, head)).toBeUndefined();
  annotate(repo, 'v1.10', first);
  repo.git('tag', 'v1.9', first);
  repo.git('tag', 'nightly/7', second);
  repo.git('tag', 'v2', head);
  repo.git('tag', 'v9', repo.commit('side', { a: 'x' }, second));
  expect(await findLastTag(mirror, head)).toEqual({ tag: 'nightly/7', commit: second });
  expect(await findLastTag(mirror, head, 'v*')).toEqual({ tag: 'v1.10', commit: first });
  repo.git('tag', '-d', 'nightly/7');
  expect((await findLastTag(mirror, head)).tag).toBe('v1.10');
});

test('the merge base is the same whether it is read from the running git process or not', async () => {
  const repo = new TestRepo();
  const base = repo.commit('main', { a: '1' });
  const side = ['2', '3'].map((b) => repo.commit('side', { b })).at(-1);
  const moved = repo.commit('main', { a: '4' });
  const mirror = await open(repo);
  await fetchRefs(mirror, ['refs/heads/main', 'refs/heads/side']);
  const findAll = () =>
    Promise.all(
      [
        [base, side],
        [moved, side],
        [side, base],
      ].map((pair) => findMergeBase(mirror, ...pair)),
    );
  expect(await findAll()).toEqual([base, base, base]);
  await using _held = mirror.git.objects.hold();
  expect(await findAll()).toEqual([base, base, base]);
});
