import { CodeForgeError, describeError, nameSetting, type Logger } from '@codeforge/runtime';
import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import type pg from 'pg';
import type { Broker } from './broker.ts';
import { createBullQueues, type JobData } from './bull-queues.ts';
import { createPostgresRateLimiter, createRedisRateLimiter } from './rate-windows.ts';
import { Subscribers } from './subscribers.ts';

const COMMAND_TIMEOUT_MS = 2000;

const retryStrategy = (tries: number): number => Math.min(tries * 100, 2000);

/**
 * Connects a client whose commands fail at once while Redis is down. Nothing is lost, because
 * Postgres is the source of truth.
 */
async function connect(url: string, logger: Logger): Promise<Redis> {
  const client = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    commandTimeout: COMMAND_TIMEOUT_MS,
    retryStrategy,
  });
  let firstError: unknown;
  client.on('error', (error) => (firstError ??= error));
  try {
    await client.connect();
  } catch (cause) {
    client.disconnect();
    const reason = describeError(firstError ?? cause);
    const message = `cannot reach Redis (${reason}); check ${nameSetting('redis.url')}`;
    throw new CodeForgeError('unavailable', message, { cause });
  }
  client.on('ready', () => logger.info('redis is back'));
  return client;
}

export async function openRedisBroker(
  url: string,
  prefix: string,
  pool: pg.Pool,
  logger: Logger,
): Promise<Broker> {
  const connection = await connect(url, logger);
  const listener = await connect(url, logger);
  const channel = `${prefix}:signals`;
  const subscribers = new Subscribers();
  listener.on('message', (_, topic) => subscribers.wake(topic));
  await listener.subscribe(channel);
  listener.on('ready', () => subscribers.wakeAll());

  const queues = createBullQueues(
    {
      createQueue: (name) => new Queue<JobData>(name, { connection, prefix }),
      createWorker: (name, process, concurrency) =>
        new Worker<JobData>(name, process, {
          connection: { url, retryStrategy, maxRetriesPerRequest: null },
          prefix,
          concurrency,
        }),
    },
    logger,
  );

  return {
    queues,
    signals: {
      async publish(topic) {
        await connection.publish(channel, topic);
      },
      subscribe: subscribers.add,
      async close() {
        listener.disconnect();
        connection.disconnect();
      },
    },
    hitRateLimit: createRedisRateLimiter(connection, prefix, createPostgresRateLimiter(pool)),
    checkRedis: () =>
      connection.ping().then(
        () => 'connected',
        () => 'disconnected',
      ),
  };
}
