import { fileURLToPath } from 'node:url';
import { CodeForgeError, describeError, nameSetting, type Logger } from '@codeforge/runtime';
import { runMigrations as migrateQueues } from 'bullmq';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import type pg from 'pg';
import { connectionOptions, localTimeLimits, withConnection } from './postgres/connection.ts';
import { lockTables } from './postgres/lock-tables.ts';
import { adviseOnTls } from './tls-advice.ts';

export const migrationsFolder = fileURLToPath(new URL('../migrations', import.meta.url));

const LOCK = `hashtext('codeforge migrations')`;
const REPORT_WAIT_AFTER_MS = 5000;

/** Drizzle applies the migrations that are newer than the last one in its table. */
async function isUpgradeDue(client: pg.Client): Promise<boolean> {
  const table = 'drizzle.__drizzle_migrations';
  const { rows: found } = await client.query(`select where to_regclass('${table}') is not null`);
  if (found.length === 0) return false;
  const newest = readMigrationFiles({ migrationsFolder }).at(-1)?.folderMillis;
  const { rows } = await client.query(`select from ${table} where created_at >= $1`, [newest]);
  return rows.length === 0;
}

/**
 * The lock belongs to a transaction, because behind a pooler a session's lock would outlive us.
 * Drizzle's own BEGIN then changes nothing, and its COMMIT releases the lock.
 */
async function migrateUnderLock(client: pg.Client, logger?: Logger): Promise<void> {
  const reportWait = (): unknown =>
    logger?.warn('waiting for another database session, which holds the lock on migrations');
  const timer = setTimeout(reportWait, REPORT_WAIT_AFTER_MS);
  await client
    .query(`begin; ${localTimeLimits(0)}; select pg_advisory_xact_lock(${LOCK})`)
    .finally(() => clearTimeout(timer));
  if (await isUpgradeDue(client))
    await lockTables(client, () => logger?.warn('waiting to lock the tables for a migration'));
  await migrate(drizzle(client), { migrationsFolder });
}

/** Brings the database up to date. Processes that start together migrate one at a time. */
export async function migrateDatabase(
  url: string,
  withQueues: boolean,
  { authorities, logger }: { authorities?: string[]; logger?: Logger } = {},
): Promise<void> {
  try {
    // Migrations use their own connection, because the pool's queries have a time limit.
    await withConnection(connectionOptions({ url, authorities }), async (client) => {
      await migrateUnderLock(client, logger);
      if (withQueues) await migrateQueues(client);
    });
  } catch (cause) {
    const message = `cannot prepare the database (${describeError(cause)}); check ${nameSetting('database.url')}${adviseOnTls(cause)}`;
    throw new CodeForgeError('unavailable', message, { cause });
  }
}
