import { withdrawApproval } from '@codeforge/review';
import { getPull, type OutboxRow } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { THROUGH_AN_OUTAGE, type JobHandler } from '../core/job-handler.ts';
import { openPull } from './pull-session.ts';

/** A push may get no review for a long while, or none at all. Our approval does not wait for that. */
export function withdrawApprovalHandler(
  deps: WorkerDeps,
  { pullId }: OutboxRow,
  keyName: string,
): JobHandler {
  const { db } = deps.store;
  return {
    retryPolicy: THROUGH_AN_OUTAGE,
    async perform(run) {
      const row = await getPull(db, pullId ?? '');
      const holder = { ...row, providerKey: keyName, sealedSecrets: null };
      const { forge, pull } = await openPull(deps, holder, row.id, run);
      const { memory } = await getPull(db, row.id);
      if (memory?.latest?.headCommit !== pull.headCommit)
        await withdrawApproval(forge, pull.number, pull.headCommit);
      return {};
    },
  };
}
