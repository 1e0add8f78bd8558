import {
  findCheckpoint,
  listExtraCheckpoints,
  lockHeldTask,
  saveCheckpoint,
  type Database,
  type TaskRow,
} from '@codeforge/store';
import { fetchSnapshotBase, type Mirror } from '@codeforge/workspace';

import { persist } from '../retries.ts';
import type { Setting } from '../tasks/assignment.ts';
import type { Source } from '../tasks/fetch-source.ts';

/** An agent's answer and files, and the number of the check that they are to get. */
export type Unchecked = NonNullable<Source['unchecked']>;

export function handedCommitOf({ handedCommit, snapshot }: Source): string {
  return handedCommit ?? snapshot.headCommit;
}

/** Checks can take minutes. A worker that stops during them must not cost a second run of the model. */
export function storeUnchecked(
  { deps, run: { task }, source, conversation }: Setting,
  { answer, output, attempt, work: { snapshot, changes } }: Unchecked,
): Promise<void> {
  const { baseBranch, baseCommit, headCommit, bundle, diff, extras } = snapshot;
  const revision = { baseBranch, baseCommit, headCommit, baseRef: source.snapshot.baseRef };
  const state = {
    revision,
    handedCommit: handedCommitOf(source),
    answer,
    output,
    changes,
    attempt,
  };
  return persist(deps.store, async (tx) => {
    await lockHeldTask(tx, task);
    await saveCheckpoint(
      tx.db,
      task.id,
      { state, bundle, diff, conversation: conversation() },
      extras,
    );
  });
}

/** What a run starts from, where an earlier try at its iteration got as far as the checks. */
export async function findUncheckedSource(
  db: Database,
  task: TaskRow,
  mirror: Mirror,
): Promise<Source | undefined> {
  const checkpoint = task.config.verify && (await findCheckpoint(db, task.id));
  if (!checkpoint) return undefined;
  const { bundle, diff, conversation } = checkpoint;
  const { revision, handedCommit, changes, ...answered } = checkpoint.state;
  const extras = task.config.extra_repos && (await listExtraCheckpoints(db, task.id));
  const files = { ...revision, bundle, diff, extras };
  const snapshot = { ...files, conversation, sizeMb: 0 };
  await fetchSnapshotBase(mirror, snapshot);
  return {
    snapshot,
    handedCommit,
    unchecked: { ...answered, work: { snapshot: files, changes } },
  };
}
