import { migrateDatabase } from '@codeforge/store';
import { requireSetting } from './connect.ts';
import type { ServiceHost } from './run-service.ts';

/** Migrating needs no encryption key, and never connects to Redis. */
export async function migrate(host: ServiceHost): Promise<void> {
  const { database, redis } = host.config;
  await migrateDatabase(requireSetting(database.url, 'database.url'), !redis.url, host);
  console.log('The database is up to date.');
  host.end();
}
