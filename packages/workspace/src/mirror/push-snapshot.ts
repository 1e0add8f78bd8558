import { CodeForgeError } from '@codeforge/runtime';
import { COMMITTER, type Snapshot } from '../checkout/snapshot.ts';
import { explainRemoteFailure, maskLogin, remoteOptions } from '../git/remote.ts';
import { fetchRefs } from './fetch-refs.ts';
import { findMergeBase, isAncestor, type Mirror } from './mirror.ts';
import { branchRef } from './remote-refs.ts';

function conflict(why: string): CodeForgeError {
  return new CodeForgeError(
    'conflict',
    `${why}; nothing was pushed. Apply what you need of the task's diff by hand`,
  );
}

async function merge(
  { git }: Mirror,
  branch: string,
  theirs: string,
  ours: string,
): Promise<string> {
  const args = ['merge-tree', '--write-tree', '--name-only', '--no-messages', theirs, ours];
  const { exitCode, output } = await git.attempt(args);
  const [tree = '', ...conflicts] = output.toString().trim().split('\n');
  if (exitCode === 0) {
    const message = "Merge the task's latest changes";
    return git.text(['commit-tree', tree, '-p', theirs, '-p', ours, '-m', message], {
      env: COMMITTER,
    });
  }
  const why =
    conflicts.length > 0
      ? `conflict with the task's in ${conflicts.join(', ')}`
      : 'cannot be merged here (that takes git 2.38 and a shared history)';
  throw conflict(`someone else's commits on ${branch} ${why}`);
}

async function push({ git, remote }: Mirror, commit: string, branch: string): Promise<void> {
  const args = ['push', '--porcelain', '--', remote.url, `${commit}:${branchRef(branch)}`];
  const { exitCode, output, stderr } = await git.attempt(args, remoteOptions(remote));
  if (exitCode === 0) return;
  const rejection = /^!\t\S+\t(.*)/m.exec(output.toString())?.[1];
  if (!rejection) throw explainRemoteFailure(remote, stderr);
  // Git's own rejection means that the branch moved since we looked, and the next try will merge.
  const code = rejection.startsWith('[remote rejected]')
    ? 'provider_refused'
    : 'provider_unavailable';
  throw new CodeForgeError(
    code,
    maskLogin(remote, `${remote.url} did not take the push: ${rejection}\n${stderr}`),
  );
}

/**
 * Pushes a snapshot, whose commits must be in the mirror, and returns the branch's new head. The
 * push is never forced: commits that someone else added are merged with ours.
 */
export async function ensurePushed(
  mirror: Mirror,
  { headCommit }: Snapshot,
  branch: string,
  /** The commit that an earlier call pushed. */
  pushedBefore: string | null,
): Promise<string> {
  const [tip] = (await fetchRefs(mirror, [branchRef(branch)])) ?? [];
  const mergeBase = tip && (await findMergeBase(mirror, tip, headCommit));
  if (tip && (mergeBase === headCommit || pushedBefore === headCommit)) return tip;
  const wouldRestore =
    tip &&
    pushedBefore &&
    (await isAncestor(mirror, pushedBefore, headCommit)) &&
    !(await isAncestor(mirror, pushedBefore, tip));
  if (wouldRestore)
    throw conflict(
      `${branch} was rewritten, and a merge would bring back what was taken out of it`,
    );
  const commit =
    !tip || mergeBase === tip ? headCommit : await merge(mirror, branch, tip, headCommit);
  await push(mirror, commit, branch);
  return commit;
}
