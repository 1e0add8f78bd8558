import { LeaseLostError, renewLease, type Lease, type QueueName } from '@codeforge/store';
import type { WorkerParts } from './worker-parts.ts';

const RENEWALS_PER_LEASE = 3;

/** Renews a lease for as long as the work takes. The signal aborts if the lease is lost anyway. */
export async function holdLease<T>(
  { store, claimant, logger }: Pick<WorkerParts, 'store' | 'claimant' | 'logger'>,
  queue: QueueName,
  lease: Lease,
  work: (lost: AbortSignal) => Promise<T>,
): Promise<T> {
  const lost = new AbortController();
  const renew = (): void => {
    renewLease(store.db, queue, lease, claimant.leaseSeconds).then(
      (isHeld) => isHeld || lost.abort(new LeaseLostError()),
      // While the database is away, nobody else can claim the row either.
      (error: unknown) => logger.warn('could not renew a lease', { id: lease.id, error }),
    );
  };
  const timer = setInterval(renew, (claimant.leaseSeconds * 1000) / RENEWALS_PER_LEASE);
  try {
    return await work(lost.signal);
  } finally {
    clearInterval(timer);
  }
}
