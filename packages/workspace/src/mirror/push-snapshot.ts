import { CodeForgeError } from '@codeforge/runtime';
import type { Snapshot } from '../checkout/snapshot.ts';
import { getCommit, type Sign } from '../commits/commit-object.ts';
import { DEFAULT_IDENTITY, type Identity } from '../commits/identity.ts';
import { mergeTrees } from '../commits/merged-commits.ts';
import { listChangedPaths } from '../git/diffs.ts';
import { explainRemoteFailure, maskLogin, remoteOptions } from '../git/remote.ts';
import { ensureLfsObjectsPushed } from '../lfs/transfer-objects.ts';
import { fetchRefs } from './fetch-refs.ts';
import { findMergeBase, isAncestor, type Mirror } from './mirror.ts';
import {
  readOutgoingCommits,
  styleCommits,
  writeStyled,
  type CommitStyle,
  type OutgoingCommits,
} from './outgoing-commits.ts';
import { PushRuleError, explainRefusal } from './push-refusal.ts';
import { findAnotherWay, type PushWay } from './push-ways.ts';
import { branchRef } from './remote-refs.ts';

export interface PushRequest {
  branch: string;
  /** The snapshot's head at an earlier call. */
  pushedBefore: string | null;
  /** The identities to commit as, best first. With none, commits keep the one that they have. */
  identities?: Identity[];
  sign?: Sign;
  /** The message of the one commit that is pushed if a rule refuses the commits' own messages. */
  fallbackMessage?: string;
  /** The newest commit of the branch into which this one is to be merged. */
  baseTip?: string;
}

export interface Pushed {
  /** The branch's newest commit. */
  tip: string;
  /** True if the branch has more than the snapshot's own commits. */
  hasForeignCommits: boolean;
}

function conflict(why: string): CodeForgeError {
  return new CodeForgeError(
    'conflict',
    `${why}; nothing was pushed. Apply what you need of the task's diff by hand`,
  );
}

/** The commit's time follows from its parents', so that a repeated push makes the same commit. */
async function merge(
  { git }: Mirror,
  parents: [string, string],
  { message, whose }: { message: string; whose: string },
  style: CommitStyle,
): Promise<string> {
  const { tree, conflicts, isClean } = await mergeTrees(git, ...parents);
  if (!tree || !isClean) {
    const why =
      conflicts.length > 0
        ? `conflict with the task's in ${conflicts.join(', ')}`
        : 'cannot be merged here (that takes git 2.38 and a shared history)';
    throw conflict(`${whose} ${why}`);
  }
  const times = await Promise.all(parents.map(async (id) => (await getCommit(git, id)).seconds));
  const commit = { tree, parents, identity: DEFAULT_IDENTITY, seconds: Math.max(...times) + 1 };
  return writeStyled(git, { ...commit, message: style.message ?? message }, style);
}

async function push({ git, remote }: Mirror, commit: string, branch: string): Promise<void> {
  const args = ['push', '--porcelain', '--', remote.url, `${commit}:${branchRef(branch)}`];
  const { exitCode, output, stderr } = await git.attempt(args, remoteOptions(remote));
  if (exitCode === 0) return;
  const rejection = /^!\t\S+\t(.*)/m.exec(maskLogin(remote, output.toString()))?.[1];
  if (!rejection) throw explainRemoteFailure(remote, stderr);
  const said = maskLogin(remote, stderr);
  if (rejection.startsWith('[remote rejected]')) throw explainRefusal(remote.url, rejection, said);
  // Git's own rejection means that the branch moved since we looked, and the next try will merge.
  const message = `${remote.url} did not take the push: ${rejection}\n${said}`;
  throw new CodeForgeError('provider_unavailable', message);
}

/** Returns true if the snapshot builds on commits that the branch once had, and has no more. */
async function wouldRestore(
  mirror: Mirror,
  { head, commits, published }: OutgoingCommits,
  pushedBefore: string,
  tip: string,
): Promise<boolean> {
  if ([...commits.values()].some(({ id, isOwn }) => !isOwn && !published.has(id))) return true;
  if (!(await isAncestor(mirror, pushedBefore, head))) return false;
  return !(await isAncestor(mirror, published.get(pushedBefore) ?? pushedBefore, tip));
}

/**
 * GitHub takes a branch whose workflow files are older than its base's for one that changes them.
 * Merging the base helps only if the task changed none itself.
 */
async function canBringBaseIn(
  mirror: Mirror,
  snapshot: Snapshot,
  baseTip?: string,
): Promise<boolean> {
  const { baseCommit, headCommit } = snapshot;
  if (!baseTip || (await isAncestor(mirror, baseTip, headCommit))) return false;
  const paths = await listChangedPaths(mirror.git, baseCommit, headCommit);
  if (paths.some((path) => path.startsWith('.github/workflows/'))) return false;
  return (await mergeTrees(mirror.git, headCommit, baseTip)).isClean;
}

async function pushOneWay(
  mirror: Mirror,
  outgoing: OutgoingCommits,
  { branch, pushedBefore, baseTip, tip }: PushRequest & { tip: string | undefined },
  way: PushWay,
): Promise<Pushed> {
  const ours = await styleCommits(mirror.git, outgoing, way);
  const mergeBase = tip && (await findMergeBase(mirror, tip, ours));
  if (tip && (mergeBase === ours || pushedBefore === outgoing.head))
    return { tip, hasForeignCommits: tip !== ours };
  if (tip && pushedBefore && (await wouldRestore(mirror, outgoing, pushedBefore, tip)))
    throw conflict(
      `${branch} was rewritten, and a merge would bring back what was taken out of it`,
    );

  let commit = ours;
  if (tip && mergeBase !== tip) {
    const text = {
      message: "Merge the task's latest changes",
      whose: `someone else's commits on ${branch}`,
    };
    commit = await merge(mirror, [tip, ours], text, way);
  }
  if (way.bringsBaseIn && baseTip) {
    const text = { message: 'Merge the base branch', whose: "the base branch's commits" };
    commit = await merge(mirror, [commit, baseTip], text, way);
  }
  await push(mirror, commit, branch);
  return { tip: commit, hasForeignCommits: commit !== ours };
}

/**
 * Pushes a snapshot, whose commits must be in the mirror. The push is never forced: commits that
 * someone else added are merged with ours. If a rule refuses it, any other way is tried.
 */
export async function ensurePushed(
  mirror: Mirror,
  snapshot: Snapshot,
  request: PushRequest,
): Promise<Pushed> {
  const { branch, baseTip, identities = [], sign, fallbackMessage } = request;
  const [tip] = (await fetchRefs(mirror, [branchRef(branch)])) ?? [];
  const remoteTips = [tip, baseTip].filter((commit) => commit !== undefined);
  const outgoing = await readOutgoingCommits(mirror.git, snapshot, remoteTips);
  await ensureLfsObjectsPushed(mirror, snapshot.bundle);
  let way: PushWay = { identity: identities[0], sign };
  for (;;) {
    try {
      return await pushOneWay(mirror, outgoing, { ...request, tip }, way);
    } catch (error) {
      if (!(error instanceof PushRuleError)) throw error;
      const mayBringBaseIn =
        error.rules.includes('workflow') && (await canBringBaseIn(mirror, snapshot, baseTip));
      const next = findAnotherWay(way, error.rules, {
        identities,
        fallbackMessage,
        mayBringBaseIn,
      });
      if (!next) throw error;
      way = next;
    }
  }
}
