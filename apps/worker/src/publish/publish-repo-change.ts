import type { PullRequest } from '@codeforge/forge';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import {
  branchRef,
  cleanMessage,
  ensurePushed,
  fetchRefs,
  fetchSnapshotBase,
  findMergeBase,
  isAncestor,
  listChanges,
  type PushRequest,
} from '@codeforge/workspace';
import type { OpenForgeRepo } from '../repositories/repo-access.ts';
import { findCommitTitle } from './find-commit-title.ts';
import type { RepoChange } from './list-repo-changes.ts';
import { loadSnapshot } from './load-snapshot.ts';
import { withLinks, withoutLinks } from './pull-request-links.ts';
import { writePullRequest, type PublishContext } from './pull-request-text.ts';
import { readTemplate } from './read-template.ts';

export interface OpenRepoChange extends RepoChange, OpenForgeRepo {
  committer: Pick<PushRequest, 'identities' | 'sign'>;
}

export type PublishPlan =
  /** The pull request is merged or closed, and the task has nothing new for it. */
  | { status: 'ended'; change: OpenRepoChange; pull: PullRequest }
  | {
      status: 'due';
      change: OpenRepoChange;
      pull: PullRequest | undefined;
      baseBranch: string;
      baseTip: string;
    };

/** Decides what to publish in a repository, and throws if that is unsafe. Nothing is pushed yet. */
export async function planRepoChange(
  change: OpenRepoChange,
  branch: string,
  secrets: (string | undefined)[],
): Promise<PublishPlan> {
  const { mirror, forge, snapshot, prNumber, pushedCommit, requestedBase } = change;
  await fetchSnapshotBase(mirror, snapshot);
  const open = await forge.findOpenPullRequest(branch);
  const ended = !open && prNumber ? await forge.getPullRequest(prNumber) : undefined;
  const isRepeat =
    [pushedCommit, ended?.headCommit].includes(snapshot.headCommit) &&
    (requestedBase ?? ended?.baseBranch) === ended?.baseBranch;
  if (ended && isRepeat) return { status: 'ended', change, pull: ended };

  const baseBranch = requestedBase ?? open?.baseBranch ?? change.defaultBase;
  const [baseTip] = (await fetchRefs(mirror, [branchRef(baseBranch)])) ?? [];
  if (!baseTip) throw invalidField('target_branch', `the repository has no branch "${baseBranch}"`);
  await loadSnapshot(mirror, snapshot, secrets);
  if (
    ended?.state === 'merged' &&
    ended.baseBranch === baseBranch &&
    !(await isAncestor(mirror, pushedCommit ?? '', baseTip)) &&
    !(await isAncestor(mirror, ended.headCommit, baseTip))
  ) {
    throw new CodeForgeError(
      'conflict',
      `${ended.url} was squashed or rebased as it was merged, so a new one would repeat it; start a new task`,
    );
  }
  return { status: 'due', change, pull: open, baseBranch, baseTip };
}

async function ensureText(
  { forge }: OpenRepoChange,
  pull: PullRequest,
  wanted: Pick<PullRequest, 'title' | 'description' | 'baseBranch'>,
): Promise<PullRequest> {
  const { title, description, baseBranch } = wanted;
  const isCurrent =
    baseBranch === pull.baseBranch && title === pull.title && description === pull.description;
  if (!isCurrent) await forge.updatePullRequest(pull.number, { title, description, baseBranch });
  return { ...pull, ...wanted };
}

/** Pushes the branch, and opens or updates its pull request. */
export async function publishRepoChange(
  plan: PublishPlan,
  context: PublishContext,
  links: string[],
): Promise<PullRequest> {
  if (plan.status === 'ended') return plan.pull;
  const { change, pull: open, baseBranch, baseTip } = plan;
  const { mirror, forge, snapshot } = change;
  const { task, job, mask } = context;
  const { branch } = job;
  const { tip: head, hasForeignCommits } = await ensurePushed(mirror, snapshot, {
    ...change.committer,
    branch,
    baseTip,
    pushedBefore: change.pushedCommit,
    fallbackMessage: cleanMessage(job.title ?? open?.title ?? '', mask),
  });
  const mergeBase = await findMergeBase(mirror, baseTip, head);
  if (!mergeBase)
    throw new CodeForgeError('invalid_input', `the changes share no history with ${baseBranch}`);

  const { isDraft, title, description } = writePullRequest({
    ...context,
    extraName: change.owner.extraName,
    forgeTraits: forge.traits,
    hasForeignCommits,
    commitTitle: open || job.title ? undefined : await findCommitTitle(mirror.git, task, snapshot),
    template: await readTemplate(mirror.git, baseTip, forge.traits),
    files: await listChanges(mirror.git, mergeBase, head),
    open: open && { ...open, description: withoutLinks(open.description) },
  });
  const wanted = { title, description: withLinks(description, links), baseBranch };
  return open
    ? ensureText(change, open, wanted)
    : forge.createPullRequest({ ...wanted, headBranch: branch, isDraft });
}

/** Adds the links to pull requests that were opened after this one. */
export async function ensureLinked(
  change: OpenRepoChange,
  pull: PullRequest,
  links: string[],
): Promise<void> {
  if (pull.state !== 'open') return;
  await ensureText(change, pull, { ...pull, description: withLinks(pull.description, links) });
}
