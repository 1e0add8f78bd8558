import type { Anchor, ReviewMemory } from '@codeforge/contract';
import type { ForgeTraits, Thread } from '@codeforge/forge';
import { formatComment } from '../format/format-finding.ts';
import { openFindings } from '../memory/standing.ts';
import type { ThreadNews } from '../memory/thread-news.ts';
import { findMarked, markerOf } from './markers.ts';

export interface PlannedComment {
  findingId: number;
  anchor: Anchor;
  /** With its marker. */
  body: string;
}

export interface ThreadPlan {
  toPost: PlannedComment[];
  toResolve: { findingId: number; threadId: string }[];
  /** The findings that have a thread already. */
  threaded: Set<number>;
  news: ThreadNews;
}

export interface Ownership {
  /** The same for all of a pull request's life, and not known to outsiders. */
  secretId: string;
  me: string | undefined;
  /** The logins of those who resolved a thread, and may not write. */
  strangers: Set<string>;
}

/** Compares a memory with the threads that the forge has, and says what is missing. */
export function planComments(
  memory: ReviewMemory,
  threads: Thread[],
  { secretId, me, strangers }: Ownership,
  traits: ForgeTraits,
): ThreadPlan {
  const plan: ThreadPlan = { toPost: [], toResolve: [], threaded: new Set(), news: new Map() };
  for (const { id, status } of memory.findings) {
    const thread = findMarked(threads, markerOf(secretId, id), me);
    if (thread) plan.threaded.add(id);
    if (status !== 'fixed') {
      const isDismissed = thread?.isResolved && !strangers.has(thread.resolvedBy?.login ?? '');
      if (thread) plan.news.set(id, isDismissed ? 'resolved' : 'unresolved');
    } else if (thread && !thread.isResolved) {
      plan.toResolve.push({ findingId: id, threadId: thread.id });
    } else {
      plan.news.set(id, 'closed');
    }
  }
  plan.toPost = openFindings(memory).flatMap(({ id, finding, anchor, isInline }) =>
    isInline && anchor && !plan.threaded.has(id)
      ? {
          findingId: id,
          anchor,
          body: `${formatComment(finding, anchor, traits)}\n\n${markerOf(secretId, id)}`,
        }
      : [],
  );
  return plan;
}
