import type { Outbound } from '@codeforge/runtime';
import { LeaseLostError, renewLease, type Lease, type LeaseKind } from '@codeforge/store';
import { retryThroughOutage } from './retries.ts';
import type { WorkerDeps } from './worker-deps.ts';

const RENEWALS_PER_LEASE = 3;
/** A failed renewal is soon tried again, so an outage of half a lease lets no lease run out. */
const RETRIES_PER_LEASE = 10;

type LeaseDeps = Pick<WorkerDeps, 'store' | 'leaseOwner' | 'logger' | 'fetch' | 'guarded'>;

/**
 * Uses both clocks: the monotonic clock stops while a machine sleeps, and the wall clock can be set
 * back.
 */
function startStopwatch(): () => number {
  const [monotonic, wall] = [performance.now(), Date.now()];
  return () => Math.max(performance.now() - monotonic, Date.now() - wall);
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
 * A forge or a model cannot check a lease, so the work gets a `fetch` that sends a write only while
 * at least half of the lease is left. A worker that wakes from a freeze therefore repeats nothing
 * that its successor has done.
 */
export async function holdLease<Deps extends LeaseDeps, T>(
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
    const sinceRequestMs = startStopwatch();
    if (await renewLease(store.db, kind, lease, leaseOwner.leaseSeconds))
      sinceRenewalMs = sinceRequestMs;
    else lost.abort(new LeaseLostError());
  }

  async function confirm(): Promise<void> {
    while (!lost.signal.aborted && sinceRenewalMs() > leaseMs / 2) await retryThroughOutage(renew);
    lost.signal.throwIfAborted();
  }

  let retry: NodeJS.Timeout | undefined;
  let isOver = false;
  function keepRenewed(): void {
    // A failed renewal is not fatal: while the database is down, nobody else can claim the row.
    renew().catch((error: unknown) => {
      logger.warn('could not renew a lease', { id: lease.id, error });
      clearTimeout(retry);
      if (!isOver) retry = setTimeout(keepRenewed, leaseMs / RETRIES_PER_LEASE);
    });
  }

  const timer = setInterval(keepRenewed, leaseMs / RENEWALS_PER_LEASE);
  const fenced = {
    ...deps,
    fetch: fence(deps.fetch, confirm),
    guarded: { ...guarded, fetch: fence(guarded.fetch, confirm) },
  };
  try {
    return await work(fenced, lost.signal);
  } finally {
    isOver = true;
    clearInterval(timer);
    clearTimeout(retry);
  }
}
