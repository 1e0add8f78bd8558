import { recordAudit, type AuditRecord, type Store, type Transaction } from '@codeforge/store';
import type { Caller } from '../http/authenticate.ts';

/** An audit entry belongs to the caller's team, unless it sets `teamId`. */
export type AuditEvent = Omit<AuditRecord, 'actor' | 'teamId'> &
  Partial<Pick<AuditRecord, 'teamId'>>;

/**
 * Commits a change together with its entry in the audit log. If `change` returns a falsy value,
 * nothing happened and no entry is written.
 */
export function audited<T>(
  store: Store,
  { actor, teamId }: Caller,
  event: AuditEvent | ((done: NonNullable<T>) => AuditEvent),
  change: (tx: Transaction & Pick<Store, 'vault'>) => Promise<T>,
): Promise<T> {
  return store.transact(async (tx) => {
    const done = await change({ ...tx, vault: store.vault });
    if (done) {
      await recordAudit(tx.db, {
        actor,
        teamId,
        ...(typeof event === 'function' ? event(done) : event),
      });
    }
    return done;
  });
}
