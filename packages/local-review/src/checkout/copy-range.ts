import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError } from '@codeforge/runtime';
import { COMMITTER, createGit, initRepository, type Git } from '@codeforge/workspace';
import type { PreparedChange } from '../review-prepared-change.ts';
import type { Session } from '../session.ts';
import type { Range } from './find-range.ts';
import type { Checkout } from './open-checkout.ts';
import { copyIndex, recordWorkingTree } from './record-working-tree.ts';

async function copyObjects(
  git: Git,
  dir: string,
  commits: string[],
  blobs: string[],
): Promise<void> {
  const lines = [...commits.map((commit) => `--shallow ${commit}`), ...commits, ...blobs];
  if (lines.length === 0) return;
  const { exitCode, stderr } = await git.attempt(
    ['pack-objects', '--quiet', '--revs', '--window=0', join(dir, 'objects/pack/pack')],
    { input: `${lines.join('\n')}\n`, config: { 'pack.compression': '1' } },
  );
  if (exitCode === 0) return;
  const message = `cannot copy the files to review (${stderr}); a partial clone lacks some, so clone without --filter`;
  throw new CodeForgeError('run_failed', message);
}

/**
 * Copies both sides of a change into a repository of our own. The agent can reach only that copy,
 * so it sees no stash, other branch or ignored file.
 */
export async function copyRange(
  { config, searchPath, signal }: Session,
  checkout: Checkout,
  range: Range,
): Promise<PreparedChange> {
  const dir = join(config.data_dir, 'copy');
  initRepository(dir, {
    isBare: false,
    alternateObjects: join(checkout.commonDir, 'objects'),
  });
  const place = { ...checkout.homeEnv, PATH: searchPath, GIT_DIR: dir, GIT_OPTIONAL_LOCKS: '0' };
  const gitIn = (cwd: string): Git =>
    createGit(
      ({ argv, env }) => ({ argv, env: { ...env, ...place, GIT_WORK_TREE: cwd }, cwd }),
      signal,
    );
  const git = gitIn(dir);
  const commitTree = (tree: string, ...rest: string[]): Promise<string> =>
    git.text(['commit-tree', tree, ...rest], { env: COMMITTER });

  const { from, to, policyCommit, hasWorkingTree, description } = range;
  const commits = [...new Set([from, to, policyCommit])].filter((commit) => commit !== undefined);
  await copyObjects(git, dir, commits, hasWorkingTree ? await copyIndex(checkout, git, dir) : []);
  // Stop borrowing the user's objects. Otherwise git would touch the user's copy of any object that
  // it was about to write.
  await rm(join(dir, 'objects/info/alternates'));

  const baseCommit = from ?? (await commitTree(await git.text(['mktree']), '-m', 'No files'));
  const recorded = hasWorkingTree && (await recordWorkingTree(checkout, gitIn(checkout.root), dir));
  const headCommit = recorded
    ? await commitTree(recorded.tree, '-p', baseCommit, '-m', 'Uncommitted changes')
    : (to ?? baseCommit);
  return {
    dir,
    git,
    revision: { baseBranch: 'main', baseCommit, headCommit },
    policyCommit: policyCommit ?? baseCommit,
    description,
    shallowCommits: commits,
    commits: { base_commit: from ?? null, head_commit: recorded ? null : headCommit },
    notes: recorded ? recorded.notes : [],
  };
}
