import {
  listPullRequestRefs,
  pullRequestRef,
  type Forge,
  type PullRequest,
} from '@codeforge/forge';
import type { TaskConfig } from '@codeforge/contract';
import { CodeForgeError, allEnded, pause } from '@codeforge/runtime';
import {
  branchRef,
  fetchBranch,
  fetchRefs,
  findMergeBase,
  isAncestor,
  listRemoteRefs,
  type Mirror,
  type Revision,
} from '@codeforge/workspace';

/** A forge moves a pull request's ref some seconds after it sends the webhook. */
const REF_WAITS_MS = [0, 250, 500, 1000, 2000, 4000, 4000];

export interface PullRequestTarget extends Pick<
  TaskConfig,
  'pr_number' | 'head_sha' | 'source_branch' | 'target_branch'
> {
  /**
   * Webhooks can arrive late. If this is set, a pull request that is closed or superseded is
   * refused with the matching message.
   */
  outdatedMessages?: { closed: string; superseded: string };
}

export interface FetchedPullRequest {
  /** The revision's base commit is the merge base. */
  revision: Revision;
  headRef: string;
  baseTip: string;
  pull?: PullRequest;
}

const refused = (message: string): CodeForgeError =>
  new CodeForgeError('provider_refused', message);

/** A plain remote may have either forge's ref, or only the branch. */
async function guessHeadRef(mirror: Mirror, number: number, branch?: string): Promise<string> {
  const candidates = listPullRequestRefs(number);
  if (branch) candidates.push(branchRef(branch));
  const { refs } = await listRemoteRefs(mirror, candidates);
  const found = candidates.find((ref) => refs.has(ref));
  if (found) return found;
  throw refused(
    `${mirror.remote.url} has none of ${candidates.join(', ')}; check config.pr_number and config.source_branch`,
  );
}

/**
 * Fetches a pull request through its ref in the base repository. A fork's branch is not in that
 * repository, and an unrelated branch there may have the same name.
 */
export async function fetchPullRequest(
  mirror: Mirror,
  forge: Forge | undefined,
  config: PullRequestTarget,
  signal: AbortSignal,
): Promise<FetchedPullRequest> {
  const { outdatedMessages, pr_number: number = 0 } = config;
  // Where the branches are known already, the first fetch does not wait for the forge's answer.
  let firstFetch =
    forge && config.target_branch
      ? fetchRefs(mirror, [branchRef(config.target_branch), pullRequestRef(forge.type, number)])
      : undefined;
  // A failure of that fetch is thrown only below, because an outdated pull request explains it better.
  const [pull] = await allEnded([forge?.getPullRequest(number), Promise.allSettled([firstFetch])]);
  const baseBranch = config.target_branch ?? pull?.baseBranch ?? '';
  const outdated = (why: string): CodeForgeError => new CodeForgeError('conflict', why);
  if (outdatedMessages && pull?.state !== 'open') throw outdated(outdatedMessages.closed);
  if (outdatedMessages && pull?.baseBranch !== baseBranch)
    throw outdated(outdatedMessages.superseded);
  const wanted = config.head_sha ?? (pull?.headCommit || undefined);
  const headRef = forge
    ? pullRequestRef(forge.type, number)
    : await guessHeadRef(mirror, number, config.source_branch);

  for (const waitMs of REF_WAITS_MS) {
    if (waitMs > 0) await pause(waitMs, signal);
    const fetching = firstFetch ?? fetchRefs(mirror, [branchRef(baseBranch), headRef]);
    firstFetch = undefined;
    const [baseTip, headTip] = (await fetching) ?? [];
    if (!baseTip || !headTip) {
      // This throws if the base branch is the missing ref, which waiting will not fix.
      await fetchBranch(mirror, baseBranch);
      continue;
    }
    const headCommit = wanted ?? headTip;
    if (!(await isAncestor(mirror, headCommit, headTip))) continue;
    if (outdatedMessages && headCommit !== headTip) {
      // After a force-push back to an earlier commit, it is the ref that is behind.
      if ((await forge?.getPullRequest(number))?.headCommit === headCommit) continue;
      throw outdated(outdatedMessages.superseded);
    }
    const baseCommit = await findMergeBase(mirror, baseTip, headCommit);
    if (!baseCommit) throw refused(`the pull request shares no history with ${baseBranch}`);
    return { revision: { baseBranch, baseCommit, headCommit }, headRef, baseTip, pull };
  }
  const hasMovedOn =
    outdatedMessages && (await forge?.getPullRequest(number))?.headCommit !== wanted;
  if (hasMovedOn) throw outdated(outdatedMessages.superseded);
  throw refused(
    `${headRef} does not hold ${wanted ?? 'any commit'}; if it was pushed over, review the new commit`,
  );
}
