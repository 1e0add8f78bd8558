import { findSystemCode, pause } from '@codeforge/runtime';
import { getTableName, is } from 'drizzle-orm';
import { PgTable } from 'drizzle-orm/pg-core';
import type pg from 'pg';
import * as schema from '../schema.ts';

/** Postgres looks for a deadlock after a second by default, and may then fail either side. */
const MAX_LOCK_MS = 800;
const PAUSE_MS = 1000;
const COULD_NOT_LOCK = ['57014', '55P03', '40P01'];

const TABLES = Object.values(schema).flatMap((value) =>
  is(value, PgTable) ? getTableName(value) : [],
);

/**
 * Locks all of our tables that exist, until the transaction ends. Migrations that took their locks
 * one by one would deadlock with the processes that are still running. A try that would block those
 * for long gives way, and is made again. The transaction must have no statement timeout of its own.
 */
export async function lockTables(client: pg.Client, onWait: () => void): Promise<void> {
  const { rows } = await client.query<{ name: string }>(
    'select to_regclass(name)::text as name from unnest($1::text[]) name where to_regclass(name) is not null',
    [TABLES],
  );
  if (rows.length === 0) return;
  for (;;) {
    await client.query(`savepoint locking; set local statement_timeout = ${MAX_LOCK_MS}`);
    try {
      await client.query(`lock table ${rows.map(({ name }) => name).join(', ')}`);
      await client.query('set local statement_timeout = 0');
      return;
    } catch (error) {
      if (!COULD_NOT_LOCK.includes(findSystemCode(error) ?? '')) throw error;
      await client.query('rollback to savepoint locking');
      onWait();
      await pause(PAUSE_MS);
    }
  }
}
