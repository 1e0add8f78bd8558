import { randomUUID } from 'node:crypto';
import { withDeadline, type Logger } from '@codeforge/runtime';
import type { JobsOptions } from 'bullmq';
import { QUEUE_NAMES, type Job, type QueueName, type Queues } from './broker.ts';

export interface JobData {
  id: string;
}

interface Closable {
  on(event: 'error', listener: (error: Error) => void): unknown;
  close(force?: boolean): Promise<void>;
}

interface BullQueue extends Closable {
  addBulk(jobs: { name: string; data: JobData; opts: JobsOptions }[]): Promise<unknown>;
  getWaitingCount(): Promise<number>;
}

interface BullWorker extends Closable {
  pause(doNotWaitActive: boolean): Promise<void>;
  resume(): Promise<void> | void;
  isPaused(): boolean;
}

/** BullMQ's Redis and Postgres backends differ only in these two constructors. */
export interface BullBackend {
  createQueue(name: QueueName): BullQueue;
  createWorker(
    name: QueueName,
    process: (job: { data: JobData }) => Promise<void>,
    concurrency: number,
  ): BullWorker;
}

const BROKER_DEADLINE_MS = 2000;

function toBullJob({
  queue,
  id,
  attempt,
  delayMs,
  isForced,
}: Job): Parameters<BullQueue['addBulk']>[0][0] {
  const jobId = `${id}-${isForced ? randomUUID() : attempt}`;
  return {
    name: queue,
    data: { id },
    opts: { jobId, delay: delayMs, removeOnComplete: true, removeOnFail: true },
  };
}

export function createBullQueues(backend: BullBackend, logger: Logger): Queues {
  const report = (error: unknown): void => logger.debug('queue error', { error });
  const queues = QUEUE_NAMES.map((name) => {
    const queue = backend.createQueue(name);
    queue.on('error', report);
    return { name, queue };
  });
  // Closing has a deadline, so that a broker that is down cannot delay the process's exit.
  const closeWithDeadline = (closing: Promise<void>): Promise<void> =>
    withDeadline(closing, BROKER_DEADLINE_MS, 'the queue').catch(report);

  return {
    async enqueue(jobs) {
      for (const { name, queue } of queues) {
        const batch = jobs.filter((job) => job.queue === name).map(toBullJob);
        if (batch.length > 0) {
          await withDeadline(queue.addBulk(batch), BROKER_DEADLINE_MS, 'the queue');
        }
      }
    },

    async countWaiting(wanted) {
      const queue = queues.find(({ name }) => name === wanted)?.queue;
      return queue ? withDeadline(queue.getWaitingCount(), BROKER_DEADLINE_MS, 'the queue') : 0;
    },

    consume(name, concurrency, handle) {
      const activeJobs = new Set<Promise<void>>();
      let isClosed = false;
      const process = async ({ data: { id } }: { data: JobData }): Promise<void> => {
        // Dropping the job is safe, because the reconciler enqueues it again.
        if (isClosed) return;
        // Retries are tracked in the database row, so BullMQ sees every job succeed.
        const work = handle(id).catch((error) => logger.error('job failed', { id, error }));
        activeJobs.add(work);
        await work;
        activeJobs.delete(work);
      };
      const worker = backend.createWorker(name, process, concurrency);
      worker.on('error', report);
      return {
        setPaused(isPaused) {
          if (isClosed || isPaused === worker.isPaused()) return;
          Promise.resolve(isPaused ? worker.pause(true) : worker.resume()).catch(report);
        },
        async close() {
          isClosed = true;
          const closing = worker.close().catch(report);
          await Promise.all(activeJobs);
          await closeWithDeadline(closing);
        },
      };
    },

    async close() {
      await Promise.all(queues.map(({ queue }) => closeWithDeadline(queue.close())));
    },
  };
}
