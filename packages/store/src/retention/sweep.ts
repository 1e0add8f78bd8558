import { KEPT_DELIVERY_DAYS } from '@codeforge/contract';
import { and, lt, sql, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { secondsFromNow } from '../database.ts';
import type { Store, Transaction } from '../store.ts';

/** Small batches keep each transaction short. */
export const BATCH = 200;
/** A pass stops at this many rows of a kind, so that a large backlog cannot hold up other upkeep. */
export const MAX_ROWS_IN_A_PASS = 10_000;

/** Whatever recognizes a repeated request or webhook is kept for at least this long. */
export const KEY_HOURS = KEPT_DELIVERY_DAYS * 24;

export const hoursAgo = (hours: number): SQL => secondsFromNow(-hours * 3600);

export interface OldRows {
  table: PgTable;
  id: PgColumn;
  /** Rows are old once this time is `hours` ago. An index must begin with it, after `where`. */
  time: PgColumn;
  hours: number;
  where?: SQL;
}

/**
 * Gives the ids of old rows to `expire`, oldest first and in one transaction for each batch.
 * `expire` locks the rows, checks them again, and returns how many it removed. A cursor moves past
 * the rows that it spares, so they cannot block the rest.
 */
export async function sweep(
  store: Store,
  { table, id, time, hours, where }: OldRows,
  expire: (tx: Transaction, ids: string[]) => Promise<number>,
): Promise<void> {
  let isAfterCursor: SQL | undefined;
  for (let removed = 0; removed < MAX_ROWS_IN_A_PASS;) {
    // The time is read as text, because a `Date` would drop its microseconds.
    const rows = await store.db
      .select({ id: sql<string>`${id}`, at: sql<string>`${time}::text` })
      .from(table)
      .where(and(where, lt(time, hoursAgo(hours)), isAfterCursor))
      .orderBy(time, id)
      .limit(BATCH);
    const last = rows.at(-1);
    if (!last) return;
    removed += await store.transact((tx) =>
      expire(
        tx,
        rows.map((row) => row.id),
      ),
    );
    if (rows.length < BATCH) return;
    isAfterCursor = sql`(${time}, ${id}) > (${last.at}::timestamptz, ${last.id}::uuid)`;
  }
}

/** Repeats a deletion of up to `BATCH` rows, until it finds fewer. */
export async function repeatBatches(deleteBatch: () => Promise<number>): Promise<void> {
  for (let removed = 0; removed < MAX_ROWS_IN_A_PASS; removed += BATCH)
    if ((await deleteBatch()) < BATCH) return;
}
