import type { TaskMove } from '@codeforge/contract';
import type { Config, Logger } from '@codeforge/runtime';
import { drizzle } from 'drizzle-orm/node-postgres';
import type pg from 'pg';
import type { Broker, Job } from './broker/broker.ts';
import { openPostgresBroker } from './broker/postgres-broker.ts';
import { openRedisBroker } from './broker/redis-broker.ts';
import { createPool, isDatabaseOutage, type Database, type DatabaseSettings } from './database.ts';
import { migrateDatabase } from './migrate.ts';
import { createVault, type Vault } from './vault.ts';

/**
 * A database transaction. The jobs, signals and moves that it collects are sent after it commits.
 */
export interface Transaction {
  db: Database;
  enqueue(job: Job): void;
  signal(topic: string): void;
  moved(move: TaskMove): void;
}

export interface Store extends Broker {
  db: Database;
  vault: Vault;
  transact<T>(change: (tx: Transaction) => Promise<T>): Promise<T>;
  /**
   * Enqueues jobs and sends signals for committed work. It never throws, because the reconciler
   * enqueues whatever the queue missed.
   */
  announce(jobs: Job[], topics?: Iterable<string>): Promise<void>;
  close(): Promise<void>;
}

export interface StoreSettings {
  database: DatabaseSettings;
  redis: Config['redis'];
  encryption: Config['encryption'] & { key: string };
}

async function prepare(pool: pg.Pool, settings: StoreSettings, logger: Logger): Promise<Broker> {
  const { database, redis } = settings;
  await migrateDatabase(database.url, !redis.url);
  return redis.url
    ? openRedisBroker(redis.url, redis.prefix, pool, logger)
    : openPostgresBroker(database.url, pool, logger);
}

/** `onMove` is called for each change of a task's status that this process commits. */
export async function openStore(
  settings: StoreSettings,
  logger: Logger,
  onMove?: (move: TaskMove) => void,
): Promise<Store> {
  const pool = createPool(settings.database, logger);
  const broker = await prepare(pool, settings, logger).catch(async (error: unknown) => {
    await pool.end();
    throw error;
  });

  async function announce(jobs: Job[], topics: Iterable<string> = []): Promise<void> {
    const signals = [...topics].map((topic) => broker.signals.publish(topic));
    await Promise.all([broker.queues.enqueue(jobs), ...signals]).catch((error: unknown) => {
      logger.warn('could not announce committed work; it will be picked up later', { error });
    });
  }

  async function transact<T>(change: (tx: Transaction) => Promise<T>): Promise<T> {
    const jobs: Job[] = [];
    const topics = new Set<string>();
    const moves: TaskMove[] = [];
    // We take the connection ourselves because drizzle never releases a pooled one when BEGIN
    // fails.
    const client = await pool.connect();
    const result = await drizzle(client)
      .transaction((db) =>
        change({
          db,
          enqueue: (job) => jobs.push(job),
          signal: (topic) => topics.add(topic),
          moved: (move) => moves.push(move),
        }),
      )
      .catch((error: unknown) => {
        // After an outage the connection is discarded, because a query may still be pending on it.
        client.release(isDatabaseOutage(error));
        throw error;
      });
    client.release();
    for (const move of moves) onMove?.(move);
    await announce(jobs, topics);
    return result;
  }

  return {
    ...broker,
    db: drizzle(pool),
    vault: createVault(settings.encryption.key, settings.encryption.previous_keys),
    transact,
    announce,
    async close() {
      await broker.queues.close();
      await broker.signals.close();
      await pool.end();
    },
  };
}
