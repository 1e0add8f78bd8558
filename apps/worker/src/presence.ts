import { repeat, type Stoppable } from '@codeforge/runtime';
import { reportWorker, retireWorker } from '@codeforge/store';
import { measureFolderMb } from '@codeforge/workspace';
import { workspacesDir } from './tasks/process-task.ts';
import type { WorkerParts } from './worker-parts.ts';

const REPORTS_PER_LEASE = 3;
const MEASURE_DISK_MS = 60_000;

/** Tells the gateways, through the database, that this worker is alive and what it can run. */
export async function startPresence({
  store,
  claimant,
  clis,
  config,
  logger,
}: WorkerParts): Promise<Stoppable> {
  const { workerId: id, leaseSeconds } = claimant;
  const reports = Object.values(clis).map(({ adapter, installation, settings }) => ({
    name: adapter.name,
    path: installation?.path,
    defaultModel: settings.default_model,
  }));
  let diskUsageMb = 0;
  const measure = async (): Promise<void> => {
    diskUsageMb = await measureFolderMb(workspacesDir(config.data_dir));
  };
  const report = (): Promise<void> =>
    reportWorker(store.db, { id, clis: reports, diskUsageMb }, leaseSeconds);
  const onError = (error: unknown): void => logger.warn('could not report this worker', { error });

  await report();
  const loops = [
    repeat(MEASURE_DISK_MS, measure, onError),
    repeat((leaseSeconds * 1000) / REPORTS_PER_LEASE, report, onError),
  ];
  return {
    async stop() {
      await Promise.all(loops.map((loop) => loop.stop()));
      await retireWorker(store.db, id).catch(onError);
    },
  };
}
