import { ProfileRequest, type Profile } from '@codeforge/contract';
import { and, eq, type SQL } from 'drizzle-orm';
import type { Database } from './database.ts';
import { profiles } from './schema.ts';
import type { Store } from './store.ts';

type ProfileRow = typeof profiles.$inferSelect;

const owner = (teamId: string, name: string): string => `profile:${teamId}:${name}`;

function isProfile(teamId: string, name: string): SQL | undefined {
  return and(eq(profiles.teamId, teamId), eq(profiles.name, name));
}

function toProfile({ definition, createdAt }: ProfileRow): Profile {
  return { ...definition, builtin: false, created_at: createdAt.toISOString() };
}

/** Returns undefined if the team already has a profile with that name. */
export async function insertProfile(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  profile: ProfileRequest,
  masked: ProfileRow['definition'],
): Promise<Profile | undefined> {
  const { name } = profile;
  const sealed = vault.seal(JSON.stringify(profile), owner(teamId, name));
  const [row] = await db
    .insert(profiles)
    .values({ teamId, name, definition: masked, sealed })
    .onConflictDoNothing()
    .returning();
  return row && toProfile(row);
}

export async function listProfiles(db: Database, teamId: string): Promise<Profile[]> {
  const ofTeam = eq(profiles.teamId, teamId);
  return (await db.select().from(profiles).where(ofTeam).orderBy(profiles.name)).map(toProfile);
}

export async function findProfile(
  db: Database,
  teamId: string,
  name: string,
): Promise<Profile | undefined> {
  const [row] = await db.select().from(profiles).where(isProfile(teamId, name));
  return row && toProfile(row);
}

/** Returns a profile with its secrets decrypted. */
export async function openProfile(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  name: string,
): Promise<ProfileRequest | undefined> {
  const [row] = await db.select().from(profiles).where(isProfile(teamId, name));
  return row && ProfileRequest.parse(JSON.parse(vault.open(row.sealed, owner(teamId, name))));
}

export async function deleteProfile(db: Database, teamId: string, name: string): Promise<boolean> {
  const { rowCount } = await db.delete(profiles).where(isProfile(teamId, name));
  return rowCount === 1;
}
