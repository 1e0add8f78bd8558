import { repeat, type Stoppable } from '@codeforge/runtime';
import { type Consumer, type QueueName } from '@codeforge/store';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { hasWellPeer } from './has-well-peer.ts';
import type { HealthMonitor } from './health-monitor.ts';

const PEER_LOOK_INTERVAL_MS = 2000;

export interface QueueGates extends Stoppable {
  consume(queue: QueueName, concurrency: number, handle: (id: string) => Promise<void>): Consumer;
}

/**
 * Pauses the queues that a worker's trouble would fail, so that their jobs go to other workers.
 *
 * Agent runs stop at any trouble, and every job needs the key. Only some outbox jobs need the disk,
 * so a worker with a full one keeps taking them while no other worker would.
 */
export function startQueueGates(
  { store, logger, leaseOwner }: Pick<WorkerDeps, 'store' | 'logger' | 'leaseOwner'>,
  health: HealthMonitor,
): QueueGates {
  const consumers = new Map<QueueName, Consumer>();
  let isPeerWell = true;

  function isOpen(queue: QueueName): boolean {
    const kind = health.trouble?.kind;
    if (!kind) return true;
    if (queue === 'agents' || kind === 'key') return false;
    return !(queue === 'outbox' && kind === 'disk' && isPeerWell);
  }

  function update(): void {
    for (const [queue, consumer] of consumers) consumer.setPaused(!isOpen(queue));
  }

  async function lookForPeer(): Promise<void> {
    if (health.trouble?.kind !== 'disk') return;
    isPeerWell = await hasWellPeer({ store, leaseOwner });
    update();
  }

  health.onChange(update);
  return {
    ...repeat(PEER_LOOK_INTERVAL_MS, lookForPeer, (error) =>
      logger.warn('could not list the workers', { error }),
    ),
    consume(queue, concurrency, handle) {
      const consumer = store.queues.consume(queue, concurrency, (id) => {
        health.glance();
        // A job that arrived as the queue was being paused is passed on.
        return isOpen(queue)
          ? handle(id)
          : store.queues.enqueue([{ queue, id, attempt: 0, isForced: true }]);
      });
      consumers.set(queue, consumer);
      update();
      return consumer;
    },
  };
}
