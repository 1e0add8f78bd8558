import { queuePullRequest, type Publisher } from '@codeforge/admission';
import { CodeForgeError } from '@codeforge/runtime';
import { changeTask, lockTask, type TaskRef, type Transaction } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';

export function publisherOf({ store, config }: Pick<WorkerDeps, 'store' | 'config'>): Publisher {
  return { vault: store.vault, forges: config.forges, branchPrefix: config.git.branch_prefix };
}

/** Queues the pull request of a task with `auto_create_pr`, in the transaction that completes the task. */
export async function queueAutoPullRequest(
  tx: Transaction,
  publisher: Publisher,
  ref: TaskRef,
): Promise<void> {
  try {
    await queuePullRequest(tx, publisher, ref, { isUnattended: true });
  } catch (error) {
    if (!(error instanceof CodeForgeError)) throw error;
    await changeTask(tx, await lockTask(tx.db, ref), {
      events: [{ type: 'git', event: 'pr_failed', data: { error: error.message } }],
    });
  }
}
