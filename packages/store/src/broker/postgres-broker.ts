import { once } from 'node:events';
import { repeat, type Logger } from '@codeforge/runtime';
import { Queue, Worker, createPostgresBackend } from 'bullmq';
import pg from 'pg';
import { connectionOptions, type PostgresAddress } from '../postgres/connection.ts';
import type { Broker, Signals } from './broker.ts';
import { createBullQueues } from './bull-queues.ts';
import { createPostgresRateLimiter } from './rate-windows.ts';
import { Subscribers } from './subscribers.ts';

const CHANNEL = 'codeforge_signals';
const RECONNECT_MS = 500;
const QUEUE_POOL_SIZE = 3;

async function openSignals(
  address: PostgresAddress,
  pool: pg.Pool,
  logger: Logger,
): Promise<Signals> {
  const subscribers = new Subscribers();
  const closing = new AbortController();
  const firstTry = Promise.withResolvers<void>();

  async function listenUntilLost(): Promise<void> {
    const client = new pg.Client(connectionOptions(address));
    client.on('error', () => undefined);
    client.on('notification', ({ payload = '' }) => subscribers.wake(payload));
    try {
      await client.connect();
      await client.query(`listen ${CHANNEL}`);
      subscribers.wakeAll();
      firstTry.resolve();
      await once(client, 'end', { signal: closing.signal });
    } finally {
      firstTry.resolve();
      await client.end();
    }
  }

  const listening = repeat(RECONNECT_MS, listenUntilLost, (error) => {
    logger.debug('not listening for signals', { error });
  });
  await firstTry.promise;
  return {
    async publish(topic) {
      await pool.query('select pg_notify($1, $2)', [CHANNEL, topic]);
    },
    subscribe: subscribers.add,
    async close() {
      closing.abort();
      await listening.stop();
    },
  };
}

/** BullMQ borrows its first connection with no listener, so losing it would crash the process. */
class QuietClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    this.on('error', () => undefined);
  }
}

export async function openPostgresBroker(
  address: PostgresAddress,
  pool: pg.Pool,
  logger: Logger,
): Promise<Broker> {
  // BullMQ does not try its first connection again, so that one has no time limit.
  const connection = {
    ...connectionOptions(address),
    max: QUEUE_POOL_SIZE,
    connectionTimeoutMillis: 0,
    Client: QuietClient,
  };
  const queues = createBullQueues(
    {
      createQueue: (name) => new Queue(name, { connection }, createPostgresBackend),
      createWorker: (name, process, concurrency) =>
        new Worker(name, process, { connection, concurrency }, createPostgresBackend),
    },
    logger,
  );
  return {
    queues,
    signals: await openSignals(address, pool, logger),
    hitRateLimit: createPostgresRateLimiter(pool),
    checkRedis: async () => 'not_configured',
  };
}
