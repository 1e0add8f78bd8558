import { GitHubApp, Registry, type KeyProvider } from '@codeforge/contract';
import { and, eq, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { batchedLookup } from './batch.ts';
import type { Database } from './database.ts';
import { keys } from './schema.ts';
import type { Store } from './store.ts';

export interface KeyInfo {
  name: string;
  provider: KeyProvider;
  forge: string | null;
  scope: string;
}

export type Credential =
  | { token: string; app?: undefined; registry?: Registry }
  | { token?: undefined; app: GitHubApp; registry?: undefined };

export type Key = KeyInfo & Credential;

/** Tokens never contain a space, so a token cannot be mistaken for a GitHub App. */
const APP_PREFIX = 'github-app ';
/** A registry's host is sealed with its token, so that no change to a row can send it elsewhere. */
const REGISTRY_PREFIX = 'registry ';
const RegistryCredential = z.object({ token: z.string(), registry: Registry });

function toText({ token, app, registry }: Credential): string {
  if (registry) return REGISTRY_PREFIX + JSON.stringify({ token, registry });
  return app ? APP_PREFIX + JSON.stringify(app) : token;
}

function toCredential(text: string): Credential {
  if (text.startsWith(REGISTRY_PREFIX)) {
    return RegistryCredential.parse(JSON.parse(text.slice(REGISTRY_PREFIX.length)));
  }
  if (!text.startsWith(APP_PREFIX)) return { token: text };
  return { app: GitHubApp.parse(JSON.parse(text.slice(APP_PREFIX.length))) };
}

const info = { name: keys.name, provider: keys.provider, forge: keys.forge, scope: keys.scope };

const owner = (teamId: string, name: string): string => `key:${teamId}:${name}`;

function isKey(teamId: string, name: string): SQL | undefined {
  return and(eq(keys.teamId, teamId), eq(keys.name, name));
}

/** Returns false if the team already has a key with that name. */
export async function insertKey(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  key: Key,
): Promise<boolean> {
  const { name, provider, forge, scope } = key;
  const sealedToken = vault.seal(toText(key), owner(teamId, name));
  const { rowCount } = await db
    .insert(keys)
    .values({ name, provider, forge, scope, teamId, sealedToken })
    .onConflictDoNothing();
  return rowCount === 1;
}

const findRow = batchedLookup(
  (db, wanted) =>
    db
      .select({ key: info, teamId: keys.teamId, sealed: keys.sealedToken })
      .from(keys)
      .where(
        sql`(team_id, name) in (select left(k, 36)::uuid, substr(k, 37) from unnest(${wanted}::text[]) k)`,
      ),
  ({ teamId, key }) => teamId + key.name,
);

export async function findKeyInfo(
  db: Database,
  teamId: string,
  name: string,
): Promise<KeyInfo | undefined> {
  return (await findRow(db, teamId + name))?.key;
}

export async function findKey(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  name: string,
): Promise<Key | undefined> {
  const row = await findRow(db, teamId + name);
  return row && { ...row.key, ...toCredential(vault.open(row.sealed, owner(teamId, name))) };
}

function selectKeys(db: Database, teamId: string): Promise<{ key: KeyInfo; sealed: string }[]> {
  return db
    .select({ key: info, sealed: keys.sealedToken })
    .from(keys)
    .where(eq(keys.teamId, teamId))
    .orderBy(keys.name);
}

/** Returns all of a team's keys, sorted by name, with their credentials decrypted. */
export async function openKeys(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
): Promise<Key[]> {
  return (await selectKeys(db, teamId)).map(({ key, sealed }) => ({
    ...key,
    ...toCredential(vault.open(sealed, owner(teamId, key.name))),
  }));
}

export type ListedKey = KeyInfo & Partial<Omit<GitHubApp, 'privateKey'> & Registry>;

export async function listKeys(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
): Promise<ListedKey[]> {
  return (await selectKeys(db, teamId)).map(({ key, sealed }) => {
    try {
      const { app, registry } = toCredential(vault.open(sealed, owner(teamId, key.name)));
      return { ...key, ...registry, appId: app?.appId, installationId: app?.installationId };
    } catch {
      // A key that can no longer be decrypted must still be listed, so that it can be replaced.
      return key;
    }
  });
}

export async function deleteKey(db: Database, teamId: string, name: string): Promise<boolean> {
  const { rowCount } = await db.delete(keys).where(isKey(teamId, name));
  return rowCount === 1;
}
