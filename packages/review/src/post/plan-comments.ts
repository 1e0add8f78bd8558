import type { Anchor, ReviewMemory } from '@codeforge/contract';
import type { ForgeTraits, Thread } from '@codeforge/forge';
import { formatComment } from '../format/format-finding.ts';
import { openFindings } from '../memory/review-status.ts';
import type { ThreadUpdates } from '../memory/thread-updates.ts';
import { findMarked, markerOf } from './markers.ts';

export interface PlannedComment {
  findingId: number;
  anchor: Anchor;
  /** The comment's text, including its marker. */
  body: string;
}

export interface ThreadPlan {
  toPost: PlannedComment[];
  toResolve: { findingId: number; threadId: string }[];
  /** The ids of the findings that already have a thread. */
  threaded: Set<number>;
  updates: ThreadUpdates;
}

export interface Ownership {
  /**
   * The secret in our markers. It stays the same for the pull request's whole life, and outsiders
   * do not know it.
   */
  secretId: string;
  me: string | undefined;
  /** The logins of the users who resolved a thread but have no write access. */
  untrustedResolvers: Set<string>;
}

/** Compares a memory with the threads on the forge, and returns what must be posted or resolved. */
export function planComments(
  memory: ReviewMemory,
  threads: Thread[],
  { secretId, me, untrustedResolvers }: Ownership,
  traits: ForgeTraits,
): ThreadPlan {
  const plan: ThreadPlan = { toPost: [], toResolve: [], threaded: new Set(), updates: new Map() };
  for (const { id, status } of memory.findings) {
    const thread = findMarked(threads, markerOf(secretId, id), me);
    if (thread) plan.threaded.add(id);
    if (status !== 'fixed') {
      const isDismissed =
        thread?.isResolved && !untrustedResolvers.has(thread.resolvedBy?.login ?? '');
      if (thread) plan.updates.set(id, isDismissed ? 'resolved' : 'unresolved');
    } else if (thread && !thread.isResolved) {
      plan.toResolve.push({ findingId: id, threadId: thread.id });
    } else {
      plan.updates.set(id, 'closed');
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
