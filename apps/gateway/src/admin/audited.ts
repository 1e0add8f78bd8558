import { recordAudit, type AuditRecord, type Store, type Transaction } from '@codeforge/store';
import type { Caller } from '../http/authenticate.ts';

/** It concerns the caller's team, unless it names another. */
export type Deed = Omit<AuditRecord, 'actor' | 'teamId'> & Partial<Pick<AuditRecord, 'teamId'>>;

/**
 * Commits a change together with its entry in the audit log. A change that gives nothing, or
 * `false`, did not happen and gets none.
 */
export function audited<T>(
  store: Store,
  { actor, teamId }: Caller,
  deed: Deed | ((done: NonNullable<T>) => Deed),
  change: (tx: Transaction & Pick<Store, 'vault'>) => Promise<T>,
): Promise<T> {
  return store.transact(async (tx) => {
    const done = await change({ ...tx, vault: store.vault });
    if (done) {
      await recordAudit(tx.db, {
        actor,
        teamId,
        ...(typeof deed === 'function' ? deed(done) : deed),
      });
    }
    return done;
  });
}
