import { lockHeldTask, saveCheckpoint } from '@codeforge/store';
import { persist } from '../core/retries.ts';
import type { UnverifiedChanges } from '../run/run-source.ts';
import type { RunContext } from '../run/run.ts';

/**
 * Stores an agent's work before it is verified. Verification can take minutes, and a worker that
 * stops during it must not cost a second run of the model.
 */
export async function storeCheckpoint(
  { deps, task, source, agent }: RunContext,
  { reply: { answer, output }, changes: { snapshot, summary }, attempt }: UnverifiedChanges,
): Promise<void> {
  const { baseBranch, baseCommit, headCommit, bundle, diff, extras } = snapshot;
  const revision = { baseBranch, baseCommit, headCommit, baseRef: source.snapshot.baseRef };
  const handedCommit = source.startCommit;
  const state = { revision, handedCommit, answer, output, changes: summary, attempt };
  const conversation = await agent.getConversation();
  await persist(deps.store, async (tx) => {
    await lockHeldTask(tx, task);
    await saveCheckpoint(
      tx.db,
      task.id,
      { state, bundle, diff, conversation, openConversation: null },
      extras,
    );
  });
}
