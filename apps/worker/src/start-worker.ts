import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { createAppTokens } from '@codeforge/forge';
import { findCli } from '@codeforge/agents';
import type { Stoppable } from '@codeforge/runtime';
import { chooseSandbox } from '@codeforge/workspace';
import { processErrand } from './outbox/process-errand.ts';
import { startPresence } from './presence.ts';
import { startReconciler } from './reconciler.ts';
import { fillSlot } from './tasks/fill-slot.ts';
import { startUpkeep } from './upkeep/start-upkeep.ts';
import type { WorkerParts, WorkerSetup } from './worker-parts.ts';
import { startScheduler } from './workflows/start-scheduler.ts';

const OUTBOX_CONCURRENCY = 16;
const CALLBACK_CONCURRENCY = 32;

export interface Worker extends Stoppable {
  /** Why agents run outside the sandbox, if they do. */
  sandboxWarning?: string;
}

/** When it stops, it hands its unfinished work back to the queue. */
export async function startWorker(setup: WorkerSetup): Promise<Worker> {
  const { config, store, searchPath } = setup;
  const { sandbox, warning } = await chooseSandbox(config, searchPath, setup.authorities);
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const parts: WorkerParts = {
    ...setup,
    sandbox,
    appTokens: createAppTokens(setup.fetch),
    claimant: { workerId: randomUUID(), leaseSeconds: config.workers.lease_seconds },
    clis: {
      'claude-code': await findCli(config, 'claude-code', searchPath),
      codex: await findCli(config, 'codex', searchPath),
    },
    closing: closing.signal,
  };

  setup.metrics.slotsTotal.set(config.workers.concurrency);
  const upkeep = startUpkeep(parts);
  const presence = await startPresence(parts, upkeep.diskUsageMb);
  const consumers = [
    store.queues.consume('agents', config.workers.concurrency, () => fillSlot(parts)),
    store.queues.consume('outbox', OUTBOX_CONCURRENCY, (id) => processErrand(parts, id)),
    store.queues.consume('callbacks', CALLBACK_CONCURRENCY, (id) => processErrand(parts, id)),
  ];
  const loops = [startReconciler(parts), startScheduler(parts), upkeep, presence];

  return {
    sandboxWarning: warning,
    async stop() {
      const drained = consumers.map((consumer) => consumer.close());
      closing.abort();
      await Promise.all([...drained, ...loops.map((loop) => loop.stop())]);
    },
  };
}
