import { randomBytes } from 'node:crypto';
import { createLogger, type Logger } from '@codeforge/runtime';
import type { Store, StoreSettings } from '@codeforge/store';

export type QueueBackend = 'postgres' | 'redis';

export const hasRedis = Boolean(process.env.TEST_REDIS_URL);
export const hasSandbox = Boolean(process.env.TEST_HAS_SANDBOX);

export const ENCRYPTION_KEY = Buffer.alloc(32, 'made up').toString('base64');

export const silentLogger: Logger = createLogger({ level: 'silent', format: 'text' });

export async function runSql(
  url: string,
  text: string,
  values?: unknown[],
): Promise<Record<string, unknown>[]> {
  const { default: pg } = await import('pg');
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database on the shared Postgres, and a prefix of its own on the shared Redis. */
export async function createStoreSettings(queue: QueueBackend): Promise<StoreSettings> {
  const name = `test_${randomBytes(6).toString('hex')}`;
  const server = process.env.TEST_POSTGRES_URL ?? '';
  await runSql(server, `create database ${name}`);
  return {
    database: { url: new URL(name, server).href, pool_size: 5, query_timeout_seconds: 60 },
    redis: { url: queue === 'redis' ? process.env.TEST_REDIS_URL : undefined, prefix: name },
    encryption: { key: ENCRYPTION_KEY, previous_keys: [] },
  };
}

export async function openTestStore(queue: QueueBackend = 'postgres'): Promise<Store> {
  // Imported here, as it is slow to load and most test files never open a store.
  const { openStore } = await import('@codeforge/store');
  return openStore(await createStoreSettings(queue), silentLogger);
}
