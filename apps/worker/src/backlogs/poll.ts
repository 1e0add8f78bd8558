import type { Forge, Tracker } from '@codeforge/forge';
import { lockHeldBacklog, type LeasedBacklog, type Transaction } from '@codeforge/store';
import type { WorkflowFile } from '@codeforge/workflows';
import type { WorkerDeps } from '../core/worker-deps.ts';
import type { Rules } from './plan-claims.ts';

/** The context of one poll, once the poll has a valid WORKFLOW.md. */
export interface PollContext {
  deps: WorkerDeps;
  backlog: LeasedBacklog;
  file: WorkflowFile;
  rules: Rules;
  tracker: Tracker;
  forge: Forge;
  signal: AbortSignal;
}

/**
 * Commits a change if the poll still holds its lease. It never retries: if a commit's
 * acknowledgement is lost, only the next poll can tell what is left to do.
 */
export function commit(
  { deps, backlog }: PollContext,
  change: (tx: Transaction) => Promise<unknown>,
): Promise<unknown> {
  return deps.store.transact(async (tx) => {
    await lockHeldBacklog(tx.db, backlog);
    return change(tx);
  });
}
