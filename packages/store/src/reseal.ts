import { sql } from 'drizzle-orm';
import type { Store } from './store.ts';

const BATCH = 500;

/**
 * Lists every column that holds an encrypted value, with the SQL that builds the value's vault
 * owner.
 */
export const SEALED_COLUMNS = [
  { table: 'keys', column: 'sealed_token', owner: `'key:' || team_id || ':' || name` },
  { table: 'mcp_servers', column: 'sealed', owner: `'mcp:' || team_id || ':' || name` },
  { table: 'profiles', column: 'sealed', owner: `'profile:' || team_id || ':' || name` },
  { table: 'schedules', column: 'sealed', owner: `'schedule:' || id` },
  { table: 'tasks', column: 'sealed_secrets', owner: `'task:' || id` },
  { table: 'teams', column: 'sealed_webhooks', owner: `'team:' || id` },
  { table: 'triggers', column: 'sealed', owner: `'trigger:' || team_id || ':' || name` },
  { table: 'workflow_runs', column: 'sealed', owner: `'run:' || id` },
  { table: 'workflows', column: 'sealed', owner: `'workflow:' || team_id || ':' || name` },
];

/** Lists the encrypted values that are stored as one field of a JSON column. */
const SEALED_FIELDS = [
  {
    table: 'tools',
    column: 'definition',
    field: 'sealed_url',
    owner: `'tool:' || team_id || ':' || name`,
  },
];

type SealedLocation = (typeof SEALED_COLUMNS)[number] & { field?: string };

function resealBatch(store: Store, place: SealedLocation): Promise<number> {
  const { vault } = store;
  const [table, column] = [sql.identifier(place.table), sql.identifier(place.column)];
  const value = place.field ? sql`${column} ->> ${place.field}::text` : column;
  return store.transact(async ({ db }) => {
    const { rows } = await db.execute<{ place: string; owner: string; sealed: string }>(sql`
      select ctid as place, ${sql.raw(place.owner)} as owner, ${value} as sealed from ${table}
      where not starts_with(${value}, ${vault.header}) limit ${BATCH} for no key update`);
    for (const { place: ctid, owner, sealed } of rows) {
      const resealed = vault.seal(vault.open(sealed, owner), owner);
      const next = place.field
        ? sql`replace(${column}::text, ${sealed}, ${resealed})::json`
        : resealed;
      await db.execute(sql`update ${table} set ${column} = ${next} where ctid = ${ctid}`);
    }
    return rows.length;
  });
}

/**
 * Re-encrypts with the current key every value that an earlier key encrypted, and returns how many
 * there were. It is safe to repeat.
 */
export async function resealSecrets(store: Store): Promise<number> {
  let total = 0;
  for (const place of [...SEALED_COLUMNS, ...SEALED_FIELDS]) {
    for (let count = 1; count > 0; total += count) count = await resealBatch(store, place);
  }
  return total;
}
