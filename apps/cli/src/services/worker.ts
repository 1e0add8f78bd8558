import type { Store } from '@codeforge/store';
import { startProbes, startWorker } from '@codeforge/worker';
import { connect } from './connect.ts';
import { ensureDataDir } from './data-dir.ts';
import type { ServiceHost } from './run-service.ts';
import { stopWorker } from './stop-worker.ts';

export async function addWorker(host: ServiceHost, store: Store): Promise<void> {
  const searchPath = process.env.PATH ?? '/usr/bin:/bin';
  const started = await startWorker({ ...host, store, searchPath });
  const drainSeconds = host.config.workers.drain_seconds;
  host.own({ stop: () => stopWorker(started, { store, logger: host.logger, drainSeconds }) });
  const { sandboxWarning } = started;
  if (sandboxWarning) {
    host.logger.warn("agents run with only their CLIs' own sandboxes", { reason: sandboxWarning });
  }
}

export async function worker(host: ServiceHost): Promise<void> {
  const store = await connect(host);
  await ensureDataDir(host.config.data_dir);
  let phase: 'starting' | 'ready' = 'starting';
  const { url } = host.own(
    await startProbes(store, host, () => (host.stopping.aborted ? 'shutting_down' : phase)),
  );
  await addWorker(host, store);
  phase = 'ready';
  console.log(`CodeForge worker is running, with probes at ${url}`);
}
