import { withdrawApproval } from '@codeforge/review';
import { getPull, type OutboxRow } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { BACKGROUND_RETRY_POLICY, type JobHandler } from '../core/job-handler.ts';
import { openPull } from './pull-session.ts';

/**
 * Withdraws our approval right after a push, because the new commit may be reviewed much later or
 * never.
 */
export function withdrawApprovalHandler(
  deps: WorkerDeps,
  { pullId }: OutboxRow,
  keyName: string,
): JobHandler {
  const { db } = deps.store;
  return {
    retryPolicy: BACKGROUND_RETRY_POLICY,
    async perform(attempt) {
      const row = await getPull(db, pullId ?? '');
      const owner = { ...row, providerKey: keyName, sealedSecrets: null };
      const { forge, pull } = await openPull(deps, owner, row.id, attempt);
      const { memory } = await getPull(db, row.id);
      if (memory?.latest?.headCommit !== pull.headCommit)
        await withdrawApproval(forge, pull.number, pull.headCommit);
      return {};
    },
  };
}
