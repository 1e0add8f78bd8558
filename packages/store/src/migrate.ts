import { fileURLToPath } from 'node:url';
import { CodeForgeError, describeError, nameSetting } from '@codeforge/runtime';
import { runMigrations as migrateQueues } from 'bullmq';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import { connectionOptions } from './database.ts';

export const migrationsFolder = fileURLToPath(new URL('../migrations', import.meta.url));

async function migrateUnderLock(url: string, withQueues: boolean): Promise<void> {
  // Migrations use their own connection, because the pool's queries have a time limit.
  const client = new pg.Client(connectionOptions(url)).on('error', () => undefined);
  await client.connect();
  try {
    await client.query(`select pg_advisory_lock(hashtext('codeforge migrations'))`);
    await migrate(drizzle(client), { migrationsFolder });
    if (withQueues) await migrateQueues(client);
  } finally {
    // Closing the connection releases the lock, whatever state the connection is in.
    await client.end();
  }
}

/** Brings the database up to date. Processes that start together migrate one at a time. */
export async function migrateDatabase(url: string, withQueues: boolean): Promise<void> {
  await migrateUnderLock(url, withQueues).catch((cause: unknown) => {
    const message = `cannot prepare the database (${describeError(cause)}); check ${nameSetting('database.url')}`;
    throw new CodeForgeError('unavailable', message, { cause });
  });
}
