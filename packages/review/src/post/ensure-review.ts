import type { ReviewMemory } from '@codeforge/contract';
import { unlessRefused, type Forge, type PullRequest, type Thread } from '@codeforge/forge';
import { formatSummary } from '../format/format-summary.ts';
import { deservesApproval, isBlocked, openFindings } from '../memory/standing.ts';
import { applyNews, type ThreadNews } from '../memory/thread-news.ts';
import { choosePoster } from './choose-poster.ts';
import { findMarked, markerOf } from './markers.ts';
import { planComments } from './plan-comments.ts';
import type { Posting } from './posting.ts';

export interface PostedReview {
  url: string;
  /** The open findings that have a line comment. */
  commentsPosted: number;
  /** To be applied to the stored memory. */
  news: ThreadNews;
}

/** Anybody may resolve the threads of their own pull request. That closes none of its findings. */
async function listStrangersResolved(forge: Forge, threads: Thread[]): Promise<Set<string>> {
  const resolvers = new Map(threads.map(({ resolvedBy }) => [resolvedBy?.login, resolvedBy]));
  const strangers = new Set<string>();
  for (const user of resolvers.values())
    if (user && !(await forge.canWrite(user))) strangers.add(user.login);
  return strangers;
}

async function chooseStance(
  forge: Forge,
  pull: PullRequest,
  memory: ReviewMemory,
): Promise<Posting['stance']> {
  if (isBlocked(memory)) return 'block';
  const isDeserved = deservesApproval(memory) && pull.headCommit === memory.latest?.headCommit;
  return isDeserved && pull.author && (await forge.canWrite(pull.author)) ? 'approve' : 'none';
}

/**
 * Makes a pull request show a memory: its comments, one summary, resolved threads, and a block or
 * an approval. It posts only what is missing, so it may be called again after any failure, but not
 * twice at once.
 */
export async function ensureReview(
  forge: Forge,
  pull: PullRequest,
  secretId: string,
  stored: ReviewMemory,
): Promise<PostedReview> {
  const me = await forge.whoAmI();
  const threads = stored.findings.some(({ isInline }) => isInline)
    ? await forge.listThreadsWithFallback(pull.number)
    : [];
  const { toPost, toResolve, threaded, news } = planComments(
    stored,
    threads,
    { secretId, me, strangers: await listStrangersResolved(forge, threads) },
    forge.traits,
  );
  const memory = applyNews(stored, news);
  const commit = memory.failure?.commit ?? memory.latest?.headCommit ?? pull.headCommit;
  const summaryMarker = markerOf(secretId, 'summary');

  const posting: Posting = {
    pull,
    me,
    commit,
    // After a failure the anchors are of an earlier commit, and wait for the next round.
    comments: memory.failure ? [] : toPost,
    stance: await chooseStance(forge, pull, memory),
    summaryMarker,
    summaryWith: (taken) =>
      `${formatSummary(memory, (id) => threaded.has(id) || taken.some(({ findingId }) => findingId === id))}\n\n${summaryMarker}`,
  };
  const { url, taken } = await choosePoster(forge).post(posting);

  for (const comment of posting.comments) {
    if (taken.includes(comment)) threaded.add(comment.findingId);
    // One that was refused because the head has moved gets its chance in the next round.
    else if (pull.headCommit === commit) news.set(comment.findingId, 'refused');
  }
  for (const { findingId, threadId } of toResolve.filter((thread) => thread.threadId)) {
    const resolving = forge
      .resolveThread(pull.number, threadId)
      .then(() => news.set(findingId, 'closed'));
    await unlessRefused([403, 404], resolving);
  }
  return {
    url,
    commentsPosted: openFindings(memory).filter(({ id }) => threaded.has(id)).length,
    news,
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

/** Posts a plain comment, unless one with this id is there. `markdown` must be inert already. */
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
