import { repeat, type Stoppable } from '@codeforge/runtime';
import { reportWorker, removeWorker } from '@codeforge/store';
import type { WorkerDeps } from './core/worker-deps.ts';
import type { HealthMonitor } from './health/health-monitor.ts';

/** A gap of half a lease between two reports counts as an outage, so they come well within that. */
const REPORTS_PER_LEASE = 6;

/** Tells the gateways, through the database, that this worker is alive, what it can run, and whether it is out. */
export async function startPresence(
  {
    store,
    leaseOwner,
    clis,
    sandbox,
    logger,
  }: Pick<WorkerDeps, 'store' | 'leaseOwner' | 'clis' | 'sandbox' | 'logger'>,
  health: HealthMonitor,
  diskUsageMb: () => number,
): Promise<Stoppable> {
  const { workerId: id, leaseSeconds } = leaseOwner;
  const reports = Object.values(clis).map(({ adapter, installation, settings }) => ({
    name: adapter.name,
    path: installation?.path,
    defaultModel: settings.default_model,
    sandboxWarning: sandbox.warning,
  }));
  let lastReport: Promise<unknown> = Promise.resolve();
  /** Reports take turns, so that an older one never replaces a newer one. */
  function report(): Promise<void> {
    const next = lastReport.then(() => {
      const state = { diskUsageMb: diskUsageMb(), trouble: health.trouble ?? null };
      const wasRefused = store.writes.wasRefusedWithin(leaseSeconds * 500);
      return reportWorker(store.db, { id, clis: reports, ...state }, leaseSeconds, wasRefused);
    });
    lastReport = next.catch(() => undefined);
    return next;
  }
  const onError = (error: unknown): void => logger.warn('could not report this worker', { error });

  if (sandbox.caveat) logger.warn('the sandbox is weaker on this host', { reason: sandbox.caveat });
  await report();
  const loop = repeat((leaseSeconds * 1000) / REPORTS_PER_LEASE, report, onError);
  const unsubscribe = health.onChange(() => void report().catch(onError));
  return {
    async stop() {
      unsubscribe();
      await loop.stop();
      await lastReport;
      await removeWorker(store.db, id).catch(onError);
    },
  };
}
