import type { Forge, Tracker } from '@codeforge/forge';
import { lockHeldBacklog, type LeasedBacklog, type Transaction } from '@codeforge/store';
import type { WorkflowFile } from '@codeforge/workflows';
import type { WorkerDeps } from '../core/worker-deps.ts';
import type { Rules } from './plan-claims.ts';

/** What one poll has to work with, once it has a good file. */
export interface Poll {
  deps: WorkerDeps;
  backlog: LeasedBacklog;
  file: WorkflowFile;
  rules: Rules;
  tracker: Tracker;
  forge: Forge;
  signal: AbortSignal;
}

/**
 * Commits a change if the poll still has its lease. It is never tried again here: after a commit
 * whose answer was lost, only the next poll's reading tells what is left to do.
 */
export function commit(
  { deps, backlog }: Poll,
  change: (tx: Transaction) => Promise<unknown>,
): Promise<unknown> {
  return deps.store.transact(async (tx) => {
    await lockHeldBacklog(tx.db, backlog);
    return change(tx);
  });
}
