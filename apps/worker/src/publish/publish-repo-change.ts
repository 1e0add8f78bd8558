import type { PullRequest } from '@codeforge/forge';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import {
  branchRef,
  ensurePushed,
  fetchRefs,
  fetchSnapshotBase,
  findMergeBase,
  isAncestor,
  listChanges,
} from '@codeforge/workspace';
import type { OpenForgeRepo } from '../repositories/repo-access.ts';
import type { Share } from './list-repo-changes.ts';
import { loadSnapshot } from './load-snapshot.ts';
import { withLinks, withoutLinks } from './pull-request-links.ts';
import { writePullRequest, type Occasion } from './pull-request-text.ts';

export interface OpenShare extends Share, OpenForgeRepo {}

export type Plan =
  /** Its pull request is merged or closed, and the task has nothing new for it. */
  | { status: 'ended'; share: OpenShare; pull: PullRequest }
  | {
      status: 'due';
      share: OpenShare;
      pull: PullRequest | undefined;
      baseBranch: string;
      baseTip: string;
    };

/** Finds out what is to be done in a repository, and refuses what must not be. It writes nothing there. */
export async function planShare(
  share: OpenShare,
  branch: string,
  secrets: (string | undefined)[],
): Promise<Plan> {
  const { mirror, forge, snapshot, prNumber, pushedCommit, orderedBase } = share;
  await fetchSnapshotBase(mirror, snapshot);
  const open = await forge.findOpenPullRequest(branch);
  const ended = !open && prNumber ? await forge.getPullRequest(prNumber) : undefined;
  const isRepeat =
    [pushedCommit, ended?.headCommit].includes(snapshot.headCommit) &&
    (orderedBase ?? ended?.baseBranch) === ended?.baseBranch;
  if (ended && isRepeat) return { status: 'ended', share, pull: ended };

  const baseBranch = orderedBase ?? open?.baseBranch ?? share.defaultBase;
  const [baseTip] = (await fetchRefs(mirror, [branchRef(baseBranch)])) ?? [];
  if (!baseTip) throw invalidField('target_branch', `the repository has no branch "${baseBranch}"`);
  await loadSnapshot(mirror, snapshot, secrets);
  if (
    ended?.state === 'merged' &&
    ended.baseBranch === baseBranch &&
    !(await isAncestor(mirror, pushedCommit ?? '', baseTip))
  ) {
    throw new CodeForgeError(
      'conflict',
      `${ended.url} was squashed or rebased as it was merged, so a new one would repeat it; start a new task`,
    );
  }
  return { status: 'due', share, pull: open, baseBranch, baseTip };
}

async function ensureText(
  { forge }: OpenShare,
  pull: PullRequest,
  wanted: Pick<PullRequest, 'title' | 'description' | 'baseBranch'>,
): Promise<PullRequest> {
  const { title, description, baseBranch } = wanted;
  const isCurrent =
    baseBranch === pull.baseBranch && title === pull.title && description === pull.description;
  if (!isCurrent) await forge.updatePullRequest(pull.number, { title, description, baseBranch });
  return { ...pull, ...wanted };
}

/** Pushes the branch, and opens its pull request or brings that up to date. */
export async function publishShare(
  plan: Plan,
  occasion: Occasion,
  links: string[],
): Promise<PullRequest> {
  if (plan.status === 'ended') return plan.pull;
  const { share, pull: open, baseBranch, baseTip } = plan;
  const { mirror, forge, snapshot } = share;
  const { branch } = occasion.order;
  const head = await ensurePushed(mirror, snapshot, branch, share.pushedCommit);
  const mergeBase = await findMergeBase(mirror, baseTip, head);
  if (!mergeBase)
    throw new CodeForgeError('invalid_input', `the changes share no history with ${baseBranch}`);

  const { isDraft, title, description } = writePullRequest({
    ...occasion,
    extraName: share.holder.extraName,
    forgeTraits: forge.traits,
    hasOthersCommits: head !== snapshot.headCommit,
    files: await listChanges(mirror.git, mergeBase, head),
    open: open && { ...open, description: withoutLinks(open.description) },
  });
  const wanted = { title, description: withLinks(description, links), baseBranch };
  return open
    ? ensureText(share, open, wanted)
    : forge.createPullRequest({ ...wanted, headBranch: branch, isDraft });
}

/** Adds the links to pull requests that were opened after this one. */
export async function ensureLinked(
  share: OpenShare,
  pull: PullRequest,
  links: string[],
): Promise<void> {
  if (pull.state !== 'open') return;
  await ensureText(share, pull, { ...pull, description: withLinks(pull.description, links) });
}
