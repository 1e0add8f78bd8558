import { execFileSync } from 'node:child_process';
import { FakeRepo, GIT_ENV, enforcePushRules, makeSshKey, scratchDir } from '@codeforge/testkit';
import { beforeAll, expect, test } from '@jest/globals';
import { IDENTITY, findSandbox, load, record } from '../../test/commit-rig.js';
import { fetchBranch } from './fetch-refs.ts';
import { ensurePushed } from './push-snapshot.ts';

const OTHER = { name: 'Other', email: 'other@corp.example' };
const WORKFLOW = '.github/workflows/ci.yml';

let sandbox, origin, first, second, key;
beforeAll(async () => {
  sandbox = await findSandbox();
  origin = newRepo('github');
  origin.commit('main', { a: '1\n', [WORKFLOW]: 'old\n' });
  first = (
    await record(
      sandbox,
      origin,
      'echo 2 > a; git commit -qam One; echo 3 > a; git commit -qasm Two',
    )
  ).snapshot;
  second = (await record(sandbox, origin, 'echo 4 > a', { from: first })).snapshot;
  key = makeSshKey();
});

function newRepo(type) {
  return new FakeRepo({ type, url: 'http://localhost', rootDir: scratchDir('forge') }, 'a/b');
}

function repoWith(type, rules) {
  const repo = newRepo(type);
  repo.git('fetch', origin.dir, 'main:main');
  enforcePushRules(repo, rules);
  return repo;
}

function sign(input) {
  const args = ['-Y', 'sign', '-n', 'git', '-f', key.path];
  return execFileSync('ssh-keygen', args, { env: GIT_ENV, input, stdio: 'pipe' }).toString().trim();
}

async function push(repo, snapshot, request) {
  const mirror = await load(repo, snapshot);
  const baseTip = await fetchBranch(mirror, 'main');
  const defaults = { branch: 'work', pushedBefore: null, identities: [IDENTITY], baseTip };
  return ensurePushed(mirror, snapshot, { ...defaults, ...request });
}

const log = (repo, format) => repo.git('log', `--format=${format}`, 'main..work');

test('the recorded commits are pushed as they are, and stay when the identity changes', async () => {
  const repo = repoWith('github', {});
  expect(await push(repo, first)).toEqual({ tip: first.headCommit, hasForeignCommits: false });
  await push(repo, second, { identities: [OTHER], pushedBefore: first.headCommit });
  expect(log(repo, '%an %cn %s')).toBe(
    'Other Other Update a\nThe Bot The Bot Two\nThe Bot The Bot One',
  );
});

test('signed commits are the same at each push, and later ones and a merge go on top', async () => {
  const repo = repoWith('gitlab', { signedBy: key.publicKey });
  const { tip } = await push(repo, first, { sign });
  repo.git('branch', '-D', 'work');
  expect(await push(repo, first, { sign })).toEqual({ tip, hasForeignCommits: false });
  expect((await push(repo, first, { identities: [OTHER] })).tip).toBe(tip);

  const theirs = repo.commit('work', { b: '1\n' });
  const merged = await push(repo, second, { sign, pushedBefore: first.headCommit });
  expect(repo.git('rev-parse', 'work^1', 'work^2^')).toBe(`${theirs}\n${tip}`);
  expect(() => repo.git('verify-commit', tip, 'work', 'work^2')).not.toThrow();
  expect(await push(repo, second, { sign })).toEqual({ ...merged, hasForeignCommits: true });
});

test("a refused address gives way to the account's next, and a demanded sign-off is added", async () => {
  const repo = repoWith('gitlab', { email: '@corp', needsSignOff: true });
  await push(repo, first, { identities: [IDENTITY, OTHER] });
  const line = `${OTHER.email} Other <${OTHER.email}>`;
  expect(log(repo, '%ce %(trailers:valueonly,separator=;)')).toBe(`${line}\n${line}`);
});

test('refused messages give way to the title, and the next push is a fast-forward', async () => {
  const repo = repoWith('github', { message: '^ABC-1' });
  const { tip } = await push(repo, first, { fallbackMessage: 'ABC-1 Round' });
  expect(log(repo, '%B')).toBe('ABC-1 Round\n\nSigned-off-by: The Bot <bot@example.com>');
  await push(repo, second, { fallbackMessage: 'ABC-1 More', pushedBefore: first.headCommit });
  expect([repo.git('rev-parse', 'work^@'), repo.git('show', 'work:a')]).toEqual([tip, '4']);
});

test('the base is brought in when its newer workflow file gets the push refused', async () => {
  const repo = repoWith('github', { protectsWorkflows: true });
  const main = repo.commit('main', { [WORKFLOW]: 'new\n' });
  expect((await push(repo, first)).hasForeignCommits).toBe(true);
  expect(repo.git('rev-parse', 'work^@')).toBe(`${first.headCommit}\n${main}`);
});

test.each(
  ['github', 'gitlab'].flatMap((type) => [
    [type, { email: '@corp' }, /@corp[^]*git\.commit_email/],
    [type, { message: '^ABC' }, /\^ABC[^]*`title`/],
    [type, { branch: '^bots/' }, /\^bots\/[^]*git\.branch_prefix/],
    [type, { signedBy: 'none' }, /sign[^]*--provider signing/],
  ]),
)("on %s, a refusal by %j has the remote's reason and one remedy", async (type, rules, message) => {
  await expect(push(repoWith(type, rules), first)).rejects.toMatchObject({
    code: 'conflict',
    message: expect.stringMatching(message),
    rules: [expect.any(String)],
  });
});
