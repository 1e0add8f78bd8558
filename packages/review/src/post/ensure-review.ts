import type { ReviewMemory } from '@codeforge/contract';
import { unlessRefused, type Forge, type PullRequest, type Thread } from '@codeforge/forge';
import { formatSummary } from '../format/format-summary.ts';
import { deservesApproval, isBlocked, openFindings } from '../memory/review-status.ts';
import { applyThreadUpdates, type ThreadUpdates } from '../memory/thread-updates.ts';
import { choosePoster } from './choose-poster.ts';
import { findMarked, markerOf } from './markers.ts';
import { planComments } from './plan-comments.ts';
import type { DesiredReview } from './poster.ts';

export interface PostedReview {
  url: string;
  /** The number of open findings that have a line comment. */
  commentsPosted: number;
  /** The caller must apply these updates to the stored memory. */
  threadUpdates: ThreadUpdates;
}

/**
 * Lists the users who resolved a thread but have no write access. Anybody may resolve the threads
 * on their own pull request, and that must not dismiss its findings.
 */
async function listUntrustedResolvers(forge: Forge, threads: Thread[]): Promise<Set<string>> {
  const resolvers = new Map(threads.map(({ resolvedBy }) => [resolvedBy?.login, resolvedBy]));
  const untrustedResolvers = new Set<string>();
  for (const user of resolvers.values())
    if (user && !(await forge.canWrite(user))) untrustedResolvers.add(user.login);
  return untrustedResolvers;
}

async function chooseDecision(
  forge: Forge,
  pull: PullRequest,
  memory: ReviewMemory,
): Promise<DesiredReview['decision']> {
  if (isBlocked(memory)) return 'block';
  const isDeserved = deservesApproval(memory) && pull.headCommit === memory.latest?.headCommit;
  return isDeserved && pull.author && (await forge.canWrite(pull.author)) ? 'approve' : 'none';
}

/**
 * Makes a pull request match a memory: its comments, one summary, resolved threads, and a block or
 * an approval. Only what is missing is posted, so the call is safe to repeat after any failure. Two
 * calls must not run at once.
 */
export async function ensureReview(
  forge: Forge,
  pull: PullRequest,
  secretId: string,
  stored: ReviewMemory,
): Promise<PostedReview> {
  const hasLineComments = stored.findings.some(({ isInline }) => isInline);
  const [me, threads] = await Promise.all([
    forge.whoAmI(),
    hasLineComments ? forge.listThreadsWithFallback(pull.number) : [],
  ]);
  const { toPost, toResolve, threaded, updates } = planComments(
    stored,
    threads,
    { secretId, me, untrustedResolvers: await listUntrustedResolvers(forge, threads) },
    forge.traits,
  );
  const memory = applyThreadUpdates(stored, updates);
  const commit = memory.failure?.commit ?? memory.latest?.headCommit ?? pull.headCommit;
  const summaryMarker = markerOf(secretId, 'summary');

  const desired: DesiredReview = {
    pull,
    me,
    commit,
    // After a failed review the anchors belong to an earlier commit, so the comments wait for the
    // next round.
    comments: memory.failure ? [] : toPost,
    decision: await chooseDecision(forge, pull, memory),
    summaryMarker,
    formatSummaryWith: (accepted) =>
      `${formatSummary(memory, (id) => threaded.has(id) || accepted.some(({ findingId }) => findingId === id))}\n\n${summaryMarker}`,
  };
  const { url, accepted } = await choosePoster(forge).post(desired);

  for (const comment of desired.comments) {
    if (accepted.includes(comment)) threaded.add(comment.findingId);
    // A comment that was refused because the head has moved is tried again in the next round.
    else if (pull.headCommit === commit) updates.set(comment.findingId, 'refused');
  }
  for (const { findingId, threadId } of toResolve.filter((thread) => thread.threadId)) {
    const resolving = forge
      .resolveThread(pull.number, threadId)
      .then(() => updates.set(findingId, 'closed'));
    await unlessRefused([403, 404], resolving);
  }
  return {
    url,
    commentsPosted: openFindings(memory).filter(({ id }) => threaded.has(id)).length,
    threadUpdates: updates,
  };
}

/** An approval must not outlive the commit that it was given for. */
export async function withdrawApproval(
  forge: Forge,
  number: number,
  newCommit: string,
): Promise<void> {
  await choosePoster(forge).withdrawApproval(number, await forge.whoAmI(), newCommit);
}

/**
 * Posts a plain comment, unless one with this id exists. The caller must have made `markdown`
 * inert.
 */
export async function ensureNote(
  forge: Forge,
  number: number,
  secretId: string,
  markdown: string,
): Promise<void> {
  const marker = markerOf(secretId, 'note');
  const [me, notes] = await Promise.all([forge.whoAmI(), forge.listNotes(number)]);
  if (!findMarked(notes, marker, me)) await forge.createNote(number, `${markdown}\n\n${marker}`);
}
