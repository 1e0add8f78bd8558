import { repeat, type Stoppable } from '@codeforge/runtime';
import { reportWorker, removeWorker } from '@codeforge/store';
import type { WorkerDeps } from './core/worker-deps.ts';

/** A gap of half a lease between two reports counts as an outage, so they come well within that. */
const REPORTS_PER_LEASE = 6;

/** Tells the gateways, through the database, that this worker is alive and what it can run. */
export async function startPresence(
  {
    store,
    leaseOwner,
    clis,
    sandbox,
    logger,
  }: Pick<WorkerDeps, 'store' | 'leaseOwner' | 'clis' | 'sandbox' | 'logger'>,
  diskUsageMb: () => number,
): Promise<Stoppable> {
  const { workerId: id, leaseSeconds } = leaseOwner;
  const reports = Object.values(clis).map(({ adapter, installation, settings }) => ({
    name: adapter.name,
    path: installation?.path,
    defaultModel: settings.default_model,
    sandboxWarning: sandbox.warning,
  }));
  const report = (): Promise<void> =>
    reportWorker(
      store.db,
      { id, clis: reports, diskUsageMb: diskUsageMb() },
      leaseSeconds,
      store.writes.wasRefusedWithin(leaseSeconds * 500),
    );
  const onError = (error: unknown): void => logger.warn('could not report this worker', { error });

  if (sandbox.caveat) logger.warn('the sandbox is weaker on this host', { reason: sandbox.caveat });
  await report();
  const loop = repeat((leaseSeconds * 1000) / REPORTS_PER_LEASE, report, onError);
  return {
    async stop() {
      await loop.stop();
      await removeWorker(store.db, id).catch(onError);
    },
  };
}
