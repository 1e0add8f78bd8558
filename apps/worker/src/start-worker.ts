import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { createAppTokens } from '@codeforge/forge';
import { findClis } from '@codeforge/agents';
import type { Stoppable } from '@codeforge/runtime';
import type { Consumer } from '@codeforge/store';
import { EnvironmentCache, chooseSandbox, lazyRegistryAuthority } from '@codeforge/workspace';
import { startPoller } from './backlogs/start-poller.ts';
import { findDiskShortage } from './health/check-worker.ts';
import { HealthMonitor } from './health/health-monitor.ts';
import { startQueueGates } from './health/queue-gates.ts';
import { processOutboxJob } from './outbox/process-outbox-job.ts';
import { startPresence } from './presence.ts';
import { startReconciler } from './reconciler.ts';
import { fillSlot } from './pipeline/fill-slot.ts';
import { startUpkeep } from './upkeep/start-upkeep.ts';
import { sweepDisk } from './upkeep/sweep-disk.ts';
import type { WorkerDeps, WorkerSetup } from './core/worker-deps.ts';
import { startScheduler } from './workflows/start-scheduler.ts';

const OUTBOX_CONCURRENCY = 16;
const CALLBACK_CONCURRENCY = 32;
/**
 * Outbox jobs get time to finish, because a forge may apply an aborted write just after the retry
 * has checked for it.
 */
const OUTBOX_DRAIN_SECONDS = 3;

export interface Worker extends Stoppable {
  /** The reason why agents run outside the sandbox, if they do. */
  sandboxWarning?: string;
  /** Says why the worker is out, if it is. */
  findTroubleReason: () => string | undefined;
}

function createShutdownController(): AbortController {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  return closing;
}

/** Stops taking jobs, and aborts the running jobs if they have not finished after `seconds`. */
async function drain(
  consumers: Consumer[],
  seconds: number,
  closing: AbortController,
): Promise<void> {
  const timer = setTimeout(() => closing.abort(), seconds * 1000);
  await Promise.all(consumers.map((consumer) => consumer.close()));
  clearTimeout(timer);
}

export async function startWorker(setup: WorkerSetup): Promise<Worker> {
  const { config, searchPath } = setup;
  // Choosing the sandbox writes a few files, so a full disk is cleared first.
  if (findDiskShortage(config)) await sweepDisk(setup, new Map());
  const { sandbox, warning } = await chooseSandbox(config, searchPath, setup.authorities);
  const { concurrency, lease_seconds, max_attempts, drain_seconds } = config.workers;
  const [closingRuns, closingOutbox] = [createShutdownController(), createShutdownController()];
  const leaseOwner = {
    workerId: randomUUID(),
    leaseSeconds: lease_seconds,
    maxTries: max_attempts,
  };
  const health = new HealthMonitor({ ...setup, sandbox, leaseOwner });
  const deps: WorkerDeps = {
    ...setup,
    sandbox,
    environments: new EnvironmentCache(config.data_dir),
    health,
    appTokens: createAppTokens(setup.fetch),
    getRegistryAuthority: lazyRegistryAuthority(setup.authorities),
    leaseOwner,
    clis: await findClis(config, searchPath),
    closing: closingRuns.signal,
  };

  setup.logger.info('worker started', { worker_id: deps.leaseOwner.workerId });
  setup.metrics.slotsTotal.set(concurrency);
  const upkeep = startUpkeep(deps);
  const monitor = health.start(upkeep.sweep);
  const gates = startQueueGates(deps, health);
  const presence = await startPresence(deps, health, upkeep.diskUsageMb);
  const runOutboxJob = (id: string): Promise<void> =>
    processOutboxJob({ ...deps, closing: closingOutbox.signal }, id);
  const runs = gates.consume('agents', concurrency, () => fillSlot(deps));
  const jobs = [
    gates.consume('outbox', OUTBOX_CONCURRENCY, runOutboxJob),
    gates.consume('callbacks', CALLBACK_CONCURRENCY, runOutboxJob),
  ];
  const loops = [
    startReconciler(deps),
    startScheduler(deps),
    startPoller(deps),
    monitor,
    gates,
    upkeep,
    presence,
    deps.environments,
  ];

  return {
    sandboxWarning: warning,
    findTroubleReason: () => health.glance()?.reason,
    async stop() {
      // Outbox jobs continue while the runs drain, so that the last runs' results are posted.
      await drain([runs], drain_seconds, closingRuns);
      await drain(jobs, OUTBOX_DRAIN_SECONDS, closingOutbox);
      await Promise.all(loops.map((loop) => loop.stop()));
    },
  };
}
