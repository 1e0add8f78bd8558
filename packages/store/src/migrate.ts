import { fileURLToPath } from 'node:url';
import { runMigrations as migrateQueues } from 'bullmq';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import type pg from 'pg';

const migrationsFolder = fileURLToPath(new URL('../migrations', import.meta.url));

/** Brings the database up to date. Processes that start together take turns. */
export async function migrateDatabase(pool: pg.Pool, withQueues: boolean): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query(`select pg_advisory_lock(hashtext('codeforge migrations'))`);
    await migrate(drizzle(client), { migrationsFolder });
    if (withQueues) await migrateQueues(client);
  } finally {
    // Closing the connection frees the lock, whatever state it was left in.
    client.release(true);
  }
}
