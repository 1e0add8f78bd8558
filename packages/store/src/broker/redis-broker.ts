import type { Logger } from '@codeforge/runtime';
import { Queue, Worker } from 'bullmq';
import type pg from 'pg';
import type { Broker } from './broker.ts';
import { createBullQueues, type JobData } from './bull-queues.ts';
import { createPostgresRateLimiter, createRedisRateLimiter } from './rate-windows.ts';
import { connectRedis, redisOptions, type RedisSettings } from './redis-connection.ts';
import { Subscribers } from './subscribers.ts';

export async function openRedisBroker(
  settings: RedisSettings,
  pool: pg.Pool,
  logger: Logger,
): Promise<Broker> {
  const { url, prefix } = settings;
  const connection = await connectRedis(settings);
  const listener = await connectRedis(settings);
  connection.on('ready', () => logger.info('redis is back'));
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
          connection: { url, ...redisOptions(settings), maxRetriesPerRequest: null },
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
