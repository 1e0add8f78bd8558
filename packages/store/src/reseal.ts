import { ne, sql } from 'drizzle-orm';
import { SEALED_PLACES, sealedValueAt, type SealedPlace } from './encryption/sealed-places.ts';
import { encryptionKeys } from './schema.ts';
import type { Store } from './store.ts';

const BATCH = 500;

function resealBatch(store: Store, place: SealedPlace): Promise<number> {
  const { vault } = store;
  const [table, column] = [sql.identifier(place.table), sql.identifier(place.column)];
  const value = sealedValueAt(place);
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
 * there were. Afterwards a process needs only the current key. It is safe to repeat.
 */
export async function resealSecrets(store: Store): Promise<number> {
  let total = 0;
  for (const place of SEALED_PLACES) {
    for (let count = 1; count > 0; total += count) count = await resealBatch(store, place);
  }
  await store.db.delete(encryptionKeys).where(ne(encryptionKeys.header, store.vault.header));
  return total;
}
