import type { KeyProvider } from '@codeforge/contract';
import { and, eq, type SQL } from 'drizzle-orm';
import type { Database } from './database.ts';
import { keys } from './schema.ts';
import type { Store } from './store.ts';

export interface KeyInfo {
  name: string;
  provider: KeyProvider;
  forge: string | null;
  scope: string;
}

export interface Key extends KeyInfo {
  token: string;
}

const info = { name: keys.name, provider: keys.provider, forge: keys.forge, scope: keys.scope };

const owner = (teamId: string, name: string): string => `key:${teamId}:${name}`;

function isKey(teamId: string, name: string): SQL | undefined {
  return and(eq(keys.teamId, teamId), eq(keys.name, name));
}

/** False if the team has a key of that name already. */
export async function insertKey(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  { token, ...key }: Key,
): Promise<boolean> {
  const sealedToken = vault.seal(token, owner(teamId, key.name));
  const { rowCount } = await db
    .insert(keys)
    .values({ ...key, teamId, sealedToken })
    .onConflictDoNothing();
  return rowCount === 1;
}

export async function findKey(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  name: string,
): Promise<Key | undefined> {
  const [row] = await db
    .select({ key: info, sealed: keys.sealedToken })
    .from(keys)
    .where(isKey(teamId, name));
  return row && { ...row.key, token: vault.open(row.sealed, owner(teamId, name)) };
}

/** All of a team's keys by name, with their tokens in the clear. */
export async function openKeys(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
): Promise<Key[]> {
  const rows = await db
    .select({ key: info, sealed: keys.sealedToken })
    .from(keys)
    .where(eq(keys.teamId, teamId))
    .orderBy(keys.name);
  return rows.map(({ key, sealed }) => ({
    ...key,
    token: vault.open(sealed, owner(teamId, key.name)),
  }));
}

export function listKeys(db: Database, teamId: string): Promise<KeyInfo[]> {
  return db.select(info).from(keys).where(eq(keys.teamId, teamId)).orderBy(keys.name);
}

export async function deleteKey(db: Database, teamId: string, name: string): Promise<boolean> {
  const { rowCount } = await db.delete(keys).where(isKey(teamId, name));
  return rowCount === 1;
}
