import { readMigrationFiles } from 'drizzle-orm/migrator';
import { connectRedis, type RedisSettings } from './broker/redis-connection.ts';
import { migrationsFolder } from './migrate.ts';
import { connectionOptions, withConnection } from './postgres/connection.ts';

export { getBundledMajor, getInstalledBinaries } from './embedded/postgres-binaries.ts';
export { requireBundledMajor } from './embedded/postgres-files.ts';
export { inspectWorkers } from './inspect-workers.ts';

const TIMEOUT_MS = 5000;

export interface DatabaseState {
  version: string;
  pendingMigrations: number;
  mayMigrate: boolean;
}

/** Reads a database's version and migration state without writing anything. */
export async function inspectDatabase(url: string, authorities?: string[]): Promise<DatabaseState> {
  const options = { ...connectionOptions({ url, authorities }), query_timeout: TIMEOUT_MS };
  return withConnection(options, async (client) => {
    const { rows } = await client.query<{ version: string; has_log: boolean; may: boolean }>(
      `select current_setting('server_version') as version,
        to_regclass('drizzle.__drizzle_migrations') is not null as has_log,
        has_database_privilege(current_database(), 'create') as may`,
    );
    const { version = '', has_log = false, may = false } = rows[0] ?? {};
    const latest = 'select max(created_at) as at from drizzle.__drizzle_migrations';
    const appliedAt = has_log
      ? Number((await client.query<{ at: string }>(latest)).rows[0]?.at)
      : 0;
    const pending = readMigrationFiles({ migrationsFolder }).filter(
      ({ folderMillis }) => folderMillis > appliedAt,
    );
    return { version, pendingMigrations: pending.length, mayMigrate: may };
  });
}

/** Throws, with the remedy, if the queues could not use this Redis. */
export async function pingRedis(settings: RedisSettings): Promise<void> {
  (await connectRedis(settings)).disconnect();
}
