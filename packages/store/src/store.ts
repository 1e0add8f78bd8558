import type { TaskMove } from '@codeforge/contract';
import type { Config, Logger } from '@codeforge/runtime';
import { drizzle } from 'drizzle-orm/node-postgres';
import type { Broker, Job } from './broker/broker.ts';
import { openPostgresBroker } from './broker/postgres-broker.ts';
import { openRedisBroker } from './broker/redis-broker.ts';
import type { Database } from './database.ts';
import { migrateDatabase } from './migrate.ts';
import { openConnections } from './postgres/pool.ts';
import { isBehindPooler, requireSessions } from './postgres/pooler.ts';
import { WriteWatch } from './postgres/write-watch.ts';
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
  writes: WriteWatch;
  transact<T>(change: (tx: Transaction) => Promise<T>): Promise<T>;
  /**
   * Enqueues jobs and sends signals for committed work. It never throws, because the reconciler
   * enqueues whatever the queue missed.
   */
  announce(jobs: Job[], topics?: Iterable<string>): Promise<void>;
  close(): Promise<void>;
}

export interface StoreSettings {
  database: Config['database'] & { url: string };
  redis: Config['redis'];
  encryption: Config['encryption'] & { key: string };
  /** The certificate authorities to trust, if Node's own are not enough. */
  authorities?: string[];
}

/** `onMove` is called for each change of a task's status that this process commits. */
export async function openStore(
  settings: StoreSettings,
  logger: Logger,
  onMove?: (move: TaskMove) => void,
): Promise<Store> {
  const { redis, authorities } = settings;
  const database = { ...settings.database, authorities };
  await migrateDatabase(database.url, !redis.url, { authorities, logger });
  const hasPooler = await isBehindPooler(database);
  if (hasPooler && !redis.url) await requireSessions(database);
  const connections = openConnections(database, hasPooler, logger);
  const { pool } = connections;
  const opening = redis.url
    ? openRedisBroker({ ...redis, url: redis.url, authorities }, pool, logger)
    : openPostgresBroker(database, pool, logger);
  const broker = await opening.catch(async (error: unknown) => {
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
    const result = await connections.inTransaction((db) =>
      change({
        db,
        enqueue: (job) => jobs.push(job),
        signal: (topic) => topics.add(topic),
        moved: (move) => moves.push(move),
      }),
    );
    for (const move of moves) onMove?.(move);
    await announce(jobs, topics);
    return result;
  }

  return {
    ...broker,
    db: drizzle(pool),
    vault: createVault(settings.encryption.key, settings.encryption.previous_keys),
    writes: new WriteWatch(pool, logger),
    transact,
    announce,
    async close() {
      await broker.queues.close();
      await broker.signals.close();
      await pool.end();
    },
  };
}
