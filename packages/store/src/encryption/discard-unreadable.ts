import { inArray, sql, type SQL } from 'drizzle-orm';
import { encryptionKeys } from '../schema.ts';
import type { Store } from '../store.ts';
import { cancelRun } from '../workflows/cancel-run.ts';
import { listMissingKeys } from './key-check.ts';
import { SEALED_PLACES, sealedValueAt, type SealedPlace } from './sealed-places.ts';

const BATCH = 500;
const STOP_REASON = 'its secrets were sealed with an encryption key that is lost; create it again';

/** The rows of these tables stay, and lose only their secrets. All others are deleted. */
const KEPT_TABLES = new Set(['tasks', 'teams', 'workflow_runs']);

export interface Discarded {
  /** Names the thing whose secrets are gone, such as `key:<team id>:github`. */
  owner: string;
  /** A deleted row as JSON, without its secrets, so that it can be created again. */
  deleted: string | null;
}

function isSealedWith(place: SealedPlace, headers: string[]): SQL {
  return sql`${sealedValueAt(place)} ^@ any(${sql.param(headers)}::text[])`;
}

function discardBatch(place: SealedPlace, headers: string[]): SQL {
  const [table, column] = [sql.identifier(place.table), sql.identifier(place.column)];
  const isInBatch = sql`ctid = any(array(
    select ctid from ${table} where ${isSealedWith(place, headers)} limit ${BATCH}))`;
  const owner = sql.raw(place.owner);
  if (!KEPT_TABLES.has(place.table)) {
    const hidden = place.field ? [place.column, place.field] : [place.column];
    return sql`delete from ${table} where ${isInBatch} returning ${owner} as owner,
      (to_jsonb(${table}) #- ${sql.param(hidden)}::text[])::text as deleted`;
  }
  // An unfinished task must not run with other credentials than those that it was given.
  const stop = sql`, are_secrets_kept = false,
    stop_reason = case when due_at is not null then ${STOP_REASON} end`;
  return sql`update ${table} set ${column} = null ${place.table === 'tasks' ? stop : sql``}
    where ${isInBatch} returning ${owner} as owner, null as deleted`;
}

async function cancelUnreadableRuns(store: Store, headers: string[]): Promise<Discarded[]> {
  const { rows } = await store.db.execute<{ id: string; teamId: string }>(sql`
    select id, team_id as "teamId" from workflow_runs
    where finished_at is null and sealed ^@ any(${sql.param(headers)}::text[])`);
  for (const run of rows) await cancelRun(store, run);
  return rows.map(({ id }) => ({ owner: `run:${id}`, deleted: null }));
}

/**
 * Removes every secret that was sealed with a key that this process lacks, and then forgets those
 * keys. It yields what it has removed, and is safe to repeat.
 */
export async function* discardUnreadable(store: Store): AsyncGenerator<Discarded> {
  const { db, vault } = store;
  const headers = await listMissingKeys(db, vault);
  yield* await cancelUnreadableRuns(store, headers);
  for (const place of SEALED_PLACES) {
    for (let count = BATCH; count === BATCH;) {
      const { rows } = await db.execute<Pick<Discarded, keyof Discarded>>(
        discardBatch(place, headers),
      );
      yield* rows;
      count = rows.length;
    }
  }
  await db.delete(encryptionKeys).where(inArray(encryptionKeys.header, headers));
}
