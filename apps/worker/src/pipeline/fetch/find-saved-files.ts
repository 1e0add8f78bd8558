import {
  findCheckpoint,
  listExtraCheckpoints,
  type Checkpoint,
  type StoredSnapshot,
} from '@codeforge/store';
import type { FetchedFiles } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';

function toFiles(
  { state, bundle, diff, conversation, openConversation }: Checkpoint,
  extras: StoredSnapshot['extras'],
): FetchedFiles {
  const { revision, handedCommit, changes: summary, answer, output, attempt } = state;
  const snapshot = { ...revision, bundle, diff, extras };
  const unverified =
    answer === undefined
      ? undefined
      : { reply: { answer, output }, changes: { snapshot, summary }, attempt };
  return {
    snapshot: { ...snapshot, conversation, sizeMb: 0 },
    startCommit: handedCommit,
    checkpoint: { ...state, unverified, openConversation },
  };
}

/** Reads the work that an earlier try at this iteration saved. Its base commit is not fetched yet. */
export async function findSavedFiles({ deps, task }: Run): Promise<FetchedFiles | undefined> {
  const { db } = deps.store;
  const stored = task.attempt > 1 && (await findCheckpoint(db, task.id));
  if (!stored) return undefined;
  return toFiles(stored, task.config.extra_repos && (await listExtraCheckpoints(db, task.id)));
}
