import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import { sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { encryptionKeys } from '../schema.ts';
import type { Store } from '../store.ts';
import type { Vault } from '../vault.ts';

export const LOST_KEY_REMEDY =
  'If that key is lost for good, `codeforge rotate-key --discard-unreadable` removes what it sealed';

/** Lists the headers of the keys that this database uses and the vault lacks. */
export async function listMissingKeys(db: Database, vault: Vault): Promise<string[]> {
  const rows = await db.select().from(encryptionKeys);
  return rows.map(({ header }) => header).filter((header) => !vault.hasKeyFor(header));
}

/**
 * Returns the reason, with its remedy, if this process lacks a key that the database uses. It
 * throws if the database cannot be read.
 */
export async function findKeyTrouble({
  db,
  vault,
}: Pick<Store, 'db' | 'vault'>): Promise<string | undefined> {
  if ((await listMissingKeys(db, vault)).length === 0) return undefined;
  return `the database's secrets are sealed with another key than this process's ${nameSetting('encryption.key')}; set the key that the other processes have, or during a rotation add it to encryption.previous_keys. ${LOST_KEY_REMEDY}`;
}

/**
 * Records that this process seals with its key, so that a process without that key cannot start.
 * It throws if this process itself lacks a key. Of two that start together on an empty database
 * with different keys, the first wins.
 */
export function ensureKeyRegistered(store: Store): Promise<void> {
  const { vault } = store;
  return store.transact(async ({ db }) => {
    await db.execute(sql`select pg_advisory_xact_lock(hashtext('codeforge encryption keys'))`);
    const trouble = await findKeyTrouble({ db, vault });
    if (trouble) throw new CodeForgeError('bad_config', trouble);
    await db.insert(encryptionKeys).values({ header: vault.header }).onConflictDoNothing();
  });
}
