import type { WorkflowRun } from '@codeforge/contract/client';
import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useRead, useSession } from '../session/session.ts';

/** Events that arrive within this time cause a single refetch. */
const BATCH_MS = 150;

/** Fetches a run, and fetches it again whenever its stream reports an event. */
export function useRun(runID: string): UseQueryResult<WorkflowRun> {
  const { client } = useSession();
  // Polling is needed too, because no event is sent when a step gets its task.
  const query = useRead(['run', runID], () => client.getRun({ params: { runID } }), {
    pollMs: 3000,
  });
  const { refetch, data } = query;
  const isInProgress = data !== undefined && !data.finished_at;

  useEffect(() => {
    if (!isInProgress) return undefined;
    const stop = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    function read(): void {
      timer = undefined;
      if (!stop.signal.aborted) void refetch();
    }
    async function follow(): Promise<void> {
      for await (const _ of client.streamRun({ params: { runID }, signal: stop.signal }))
        timer ??= setTimeout(read, BATCH_MS);
    }
    // Whatever broke the stream also breaks the refetch, and the query then shows the error.
    follow().catch(read);
    return () => stop.abort();
  }, [client, refetch, runID, isInProgress]);

  return query;
}
