import type { Task } from '@codeforge/contract/client';
import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useSession } from '../session/session.ts';
import { describeError } from '../ui/callout.tsx';
import { FoldedEvents, type Entry } from './fold-events.ts';

/** Events that arrive within this time are rendered together. */
const BATCH_MS = 80;

export interface TranscriptState {
  entries: Entry[];
  count: number;
  isReviewOutdated: boolean;
  hasEnded: boolean;
  problem?: string;
}

function snapshot(folded: FoldedEvents, hasEnded = false): TranscriptState {
  const { entries, count, isReviewOutdated } = folded;
  return { entries: [...entries], count, isReviewOutdated, hasEnded };
}

/**
 * Follows a task's events. The stream ends when the task finishes, and is reopened when the task
 * starts again.
 */
export function useTranscript(task: Task): TranscriptState {
  const { client } = useSession();
  const cache = useQueryClient();
  const [folded] = useState(() => new FoldedEvents());
  const [state, setState] = useState(() => snapshot(folded));
  const [problem, setProblem] = useState<string>();
  const { id, iteration, finished_at: finishedAt, review_url: reviewUrl } = task;

  useEffect(() => {
    const stop = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let hasMoved = false;

    function draw(hasEnded = false): void {
      clearTimeout(timer);
      timer = undefined;
      setState(snapshot(folded, hasEnded));
      if (hasMoved || hasEnded) void cache.invalidateQueries({ queryKey: ['task', id] });
      hasMoved = false;
    }

    async function follow(): Promise<void> {
      for await (const event of client.streamTask({
        params: { taskID: id },
        after: folded.lastId,
        signal: stop.signal,
        onConnection: ({ isConnected }) =>
          setProblem(isConnected ? undefined : 'The connection was lost. Trying again…'),
      })) {
        if (stop.signal.aborted) return;
        folded.add(event);
        hasMoved ||= event.event !== 'output';
        timer ??= setTimeout(draw, BATCH_MS);
      }
      if (!stop.signal.aborted) draw(true);
    }

    follow().catch((error: unknown) => {
      if (!stop.signal.aborted) setProblem(describeError(error));
    });
    return () => stop.abort();
  }, [client, cache, folded, id, iteration, finishedAt, reviewUrl]);

  return { ...state, problem };
}
