import { TestRepo } from '@codeforge/testkit';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { findAddedSecret } from '../git/find-secret.ts';
import { findSandbox, load, record } from '../../test/commit-rig.js';
import { listUnsettledConflicts, snapshotRange } from './merged-commits.ts';

const SECRET = 'made-up-secret-123';

let sandbox;
beforeAll(async () => {
  sandbox = await findSandbox();
});

function workOn(script, options) {
  const repo = new TestRepo();
  repo.commit('main', { a: '1\n' });
  return record(sandbox, repo, script, options);
}

const TWO_COMMITS = `echo 2 > a; git commit -qasm 'fix(cart): round once'
  echo 1 > b; git add b; GIT_AUTHOR_EMAIL=boss@example.com git commit -qm 'test: cover it'; echo 1 > c`;

test("the agent's messages and trailers are kept under our identity, and the rest joins its last commit", async () => {
  const { log, git, snapshot } = await workOn(TWO_COMMITS);
  expect(await log('%ae %ce %B')).toBe(
    'bot@example.com bot@example.com test: cover it\n\n' +
      'bot@example.com bot@example.com fix(cart): round once\n\nSigned-off-by: The Bot <bot@example.com>\n',
  );
  expect(await git.text(['show', '--format=', '--name-only', snapshot.headCommit])).toBe('b\nc');
});

test('a checkpoint keeps uncommitted work apart', async () => {
  const { log, git, snapshot, position } = await workOn(TWO_COMMITS, { isUnfinished: true });
  expect(await log('%s')).toBe('chore: add c\ntest: cover it\nfix(cart): round once');
  expect(position.head).toBe(await git.text(['rev-parse', `${snapshot.headCommit}^`]));
});

test("without a commit, the message tells the change in the repository's style", async () => {
  const repo = new TestRepo();
  const tree = `${repo.commit('draft', { a: '1\n' })}^{tree}`;
  const identity = ['-c', 'user.name=A', '-c', 'user.email=a@example.com'];
  repo.git('branch', 'main', repo.git(...identity, 'commit-tree', tree, '-m', 'feat: begin'));
  expect(await (await record(sandbox, repo, 'echo 2 > a')).log('%B')).toBe('chore: update a\n');
});

test.each([
  ['a secret', `echo ${SECRET} > x`],
  ['a file past the limit', 'head -c 2000000 /dev/urandom > x'],
  ['a nested repository', 'git init -q x; git -C x commit -q --allow-empty -m x'],
])('commits that added %s and took it out become one, with all their messages', async (_, add) => {
  const script = `${add}; git add -A; git commit -qm One; rm -rf x; echo 2 > a; git commit -qam 'Two ${SECRET}'`;
  const { log } = await workOn(script, { secrets: [SECRET] });
  expect(await log('%B')).toBe('One\n\nTwo ***\n');
});

test('a history that was made anew still goes on top of the base', async () => {
  const { log, snapshot } = await workOn(
    'rm -rf .git; git init -q; echo 2 > a; git add a; git commit -qm Anew',
  );
  expect(await log('%P %s')).toBe(`${snapshot.baseCommit} Anew`);
});

describe('with a branch that conflicts with main', () => {
  let repo, feature, main;
  beforeAll(() => {
    repo = new TestRepo();
    repo.commit('main', { a: '1\n' });
    feature = repo.commit('feature', { a: 'feature\n' });
    main = repo.commit('main', { a: 'main\n', theirs: `${SECRET}\n` });
  });
  const fix = (script, options) =>
    record(sandbox, repo, script, { branch: 'feature', offer: 'main', ...options });

  test.each([
    ['committed', 'git merge main || echo both > a; git commit -qam Settle', 'Settle'],
    ['left open', 'git merge origin/main || echo both > a', "Merge branch 'main'"],
    [
      'a rebase',
      'git rebase main || echo both > a; git add a; GIT_EDITOR=true git rebase --continue',
      "Merge branch 'main'",
    ],
  ])(
    "a merge that is %s keeps both parents, and main's changes are not the task's",
    async (_, script, subject) => {
      const { log, snapshot, changes } = await fix(script);
      expect(await log('%P %s')).toBe(`${feature} ${main} ${subject}`);
      expect(changes).toMatchObject({ files_modified: 1, files_created: 0 });
      const { git } = await load(repo, snapshot);
      expect(await findAddedSecret(git, snapshotRange(snapshot), [SECRET])).toBeUndefined();
      expect(await findAddedSecret(git, snapshotRange(snapshot), ['both'])).toBe('a');
      expect(await listUnsettledConflicts(git, snapshot)).toEqual([]);
    },
  );

  test('markers that a merge left are found', async () => {
    const { git, snapshot } = await fix('git merge main || true');
    expect(await listUnsettledConflicts(git, snapshot)).toEqual(['a']);
  });

  test('a commit that was not offered is no parent', async () => {
    const { log } = await fix(`echo 2 > a; git commit-tree -m x HEAD^{tree} > .git/MERGE_HEAD`);
    expect(await log('%P')).toBe(feature);
  });

  test('a follow-up that merges its base branch moves its base', async () => {
    const old = repo.git('rev-parse', 'main^');
    const from = { baseBranch: 'main', baseCommit: old, headCommit: old, bundle: null };
    const script = 'echo 1 > own; git add own; git commit -qm Own; git merge --no-edit main';
    const { snapshot, changes } = await record(sandbox, repo, script, { from, offer: 'main' });
    expect([snapshot.baseCommit, changes.diff_stats]).toEqual([main, '+1 -0']);
  });
});
