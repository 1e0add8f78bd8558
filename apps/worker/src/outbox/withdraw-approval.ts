import { withdrawApproval } from '@codeforge/review';
import { getPull, type OutboxRow } from '@codeforge/store';
import type { WorkerParts } from '../worker-parts.ts';
import { THROUGH_AN_OUTAGE, type ErrandHandler } from './errand-handler.ts';
import { openPull } from './on-pull.ts';

/** A push may get no review for a long while, or none at all. Our approval does not wait for that. */
export function withdrawApprovalHandler(
  parts: WorkerParts,
  { pullId }: OutboxRow,
  keyName: string,
): ErrandHandler {
  const { db } = parts.store;
  return {
    patience: THROUGH_AN_OUTAGE,
    async perform(run) {
      const row = await getPull(db, pullId ?? '');
      const holder = { ...row, providerKey: keyName, sealedSecrets: null };
      const { forge, pull } = await openPull(parts, holder, row.id, run);
      const { memory } = await getPull(db, row.id);
      if (memory?.latest?.headCommit !== pull.headCommit)
        await withdrawApproval(forge, pull.number, pull.headCommit);
      return {};
    },
  };
}
