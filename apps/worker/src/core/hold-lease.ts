import type { Outbound } from '@codeforge/runtime';
import { LeaseLostError, renewLease, type Lease, type LeaseKind } from '@codeforge/store';
import { retryThroughOutage } from './retries.ts';
import type { WorkerDeps } from './worker-deps.ts';

const RENEWALS_PER_LEASE = 3;

type Holder = Pick<WorkerDeps, 'store' | 'leaseOwner' | 'logger' | 'fetch' | 'guarded'>;

/** The steady clock stands still while a machine sleeps, and the wall clock may be set back. */
function startStopwatch(): () => number {
  const [steady, wall] = [performance.now(), Date.now()];
  return () => Math.max(performance.now() - steady, Date.now() - wall);
}

function fence(send: Outbound['fetch'], confirm: () => Promise<void>): Outbound['fetch'] {
  return async (input, init) => {
    if ((init?.method ?? 'GET').toUpperCase() !== 'GET') await confirm();
    return send(input, init);
  };
}

/**
 * Renews a lease for as long as the work takes. The signal aborts if the lease is lost anyway.
 *
 * A forge or a model cannot check a lease, so the work gets dependencies that send a write only while half
 * of it is left. A worker that wakes from a freeze thus repeats nothing that its successor has done.
 */
export async function holdLease<Deps extends Holder, T>(
  deps: Deps,
  kind: LeaseKind,
  lease: Lease,
  work: (fenced: Deps, lost: AbortSignal) => Promise<T>,
): Promise<T> {
  const { store, leaseOwner, logger, guarded } = deps;
  const leaseMs = leaseOwner.leaseSeconds * 1000;
  const lost = new AbortController();
  let sinceRenewalMs = (): number => Infinity;

  async function renew(): Promise<void> {
    const sinceAskingMs = startStopwatch();
    if (await renewLease(store.db, kind, lease, leaseOwner.leaseSeconds))
      sinceRenewalMs = sinceAskingMs;
    else lost.abort(new LeaseLostError());
  }

  async function confirm(): Promise<void> {
    while (!lost.signal.aborted && sinceRenewalMs() > leaseMs / 2) await retryThroughOutage(renew);
    lost.signal.throwIfAborted();
  }

  const timer = setInterval(() => {
    // While the database is away, nobody else can claim the row either.
    renew().catch((error: unknown) =>
      logger.warn('could not renew a lease', { id: lease.id, error }),
    );
  }, leaseMs / RENEWALS_PER_LEASE);
  const fenced = {
    ...deps,
    fetch: fence(deps.fetch, confirm),
    guarded: { ...guarded, fetch: fence(guarded.fetch, confirm) },
  };
  try {
    return await work(fenced, lost.signal);
  } finally {
    clearInterval(timer);
  }
}
