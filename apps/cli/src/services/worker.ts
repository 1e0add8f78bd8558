import type { Store } from '@codeforge/store';
import { startProbes, startWorker, type Readiness, type Worker } from '@codeforge/worker';
import { connect } from './connect.ts';
import { ensureDataDir } from './data-dir.ts';
import type { ServiceHost } from './run-service.ts';
import { stopWorker } from './stop-worker.ts';

export async function addWorker(host: ServiceHost, store: Store): Promise<Worker> {
  const searchPath = process.env.PATH ?? '/usr/bin:/bin';
  const started = await startWorker({ ...host, store, searchPath });
  const drainSeconds = host.config.workers.drain_seconds;
  host.own({ stop: () => stopWorker(started, { store, logger: host.logger, drainSeconds }) });
  const { sandboxWarning } = started;
  if (sandboxWarning) {
    host.logger.warn("agents run with only their CLIs' own sandboxes", { reason: sandboxWarning });
  }
  return started;
}

export async function worker(host: ServiceHost): Promise<void> {
  const store = await connect(host);
  await ensureDataDir(host.config.data_dir);
  let started: Worker | undefined = undefined;
  function getReadiness(): Readiness {
    if (host.stopping.aborted) return { status: 'shutting_down' };
    if (!started) return { status: 'starting' };
    const reason = started.findTroubleReason();
    return reason ? { status: 'worker_out', reason } : { status: 'ready' };
  }
  const { url } = host.own(await startProbes(store, host, getReadiness));
  started = await addWorker(host, store);
  console.log(`CodeForge worker is running, with probes at ${url}`);
}
