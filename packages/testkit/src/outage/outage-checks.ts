import type { TaskWait } from '@codeforge/contract';
import type { Checks } from '../chaos/judge/check.ts';

export const MAX_REFUSED_REQUESTS = 99;

export interface OutageEvidence {
  refusedRequests: number;
  /** Counts the items whose edit the model had answered when it went down. */
  midRunItems: number;
  /** What each task said at each look during the outage, by its path. */
  waits: Map<string, { atMs: number; waiting: TaskWait | undefined }[]>;
}

/** A task that is the probe, or is about to be, names no future time. So one good look is enough. */
export function listSilentTasks({ waits }: OutageEvidence): string[] {
  return [...waits].flatMap(([path, looks]) => {
    const hasSaid = looks.some(
      ({ atMs, waiting }) =>
        waiting?.reason === 'model' && waiting.message && Date.parse(waiting.until ?? '') > atMs,
    );
    return hasSaid ? [] : `${path} last said ${JSON.stringify(looks.at(-1)?.waiting ?? null)}`;
  });
}

/** The guarantees of the outage run, besides those for every item and every run. */
export const OUTAGE_CHECKS: Checks<OutageEvidence> = {
  'refused requests': ({ refusedRequests }) =>
    refusedRequests > 0 && refusedRequests <= MAX_REFUSED_REQUESTS
      ? []
      : [`${refusedRequests}, not from 1 to ${MAX_REFUSED_REQUESTS}`],
  'tasks that were mid-run': ({ midRunItems }) => (midRunItems > 0 ? [] : ['there were none']),
  'a task that did not say why it waits and until when': listSilentTasks,
};
