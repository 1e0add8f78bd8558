import { randomUUID } from 'node:crypto';
import { TeamWebhooks } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { eq } from 'drizzle-orm';
import type { Database } from './database.ts';
import { installation, teams } from './schema.ts';
import type { Store } from './store.ts';
import type { Vault } from './vault.ts';

/**
 * The migrations create this team. It owns what the admin token and the configured webhooks create.
 */
export const DEFAULT_TEAM_ID = '00000000-0000-4000-8000-000000000000';
export const DEFAULT_TEAM_NAME = 'default';

export type TeamRow = typeof teams.$inferSelect;

/** An omitted field is left unchanged, and `null` clears a field. */
export interface TeamSettings {
  monthlyBudgetUsd?: number | null;
  maxConcurrentTasks?: number | null;
  isPaused?: boolean;
  webhooks?: TeamWebhooks | null;
  callbackSecret?: string | null;
}

const owner = (teamId: string): string => `team:${teamId}`;
const callbackOwner = (teamId: string): string => `team-callbacks:${teamId}`;

function sealWebhooks(vault: Vault, id: string, webhooks: TeamWebhooks | null): string | null {
  const hasAny = webhooks?.github ?? webhooks?.gitlab;
  return hasAny ? vault.seal(JSON.stringify(webhooks), owner(id)) : null;
}

function toColumns(
  vault: Vault,
  id: string,
  { webhooks, callbackSecret, ...limits }: TeamSettings,
): Partial<TeamRow> & { id: string } {
  return {
    ...limits,
    id,
    sealedWebhooks: webhooks === undefined ? undefined : sealWebhooks(vault, id, webhooks),
    sealedCallbackSecret: callbackSecret && vault.seal(callbackSecret, callbackOwner(id)),
  };
}

export function noSuchTeam(name: string): CodeForgeError {
  return new CodeForgeError('not_found', `there is no team named "${name}"`);
}

/** Returns undefined if a team with that name already exists. */
export async function insertTeam(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  name: string,
  settings: TeamSettings = {},
): Promise<TeamRow | undefined> {
  const [team] = await db
    .insert(teams)
    .values({ ...toColumns(vault, randomUUID(), settings), name })
    .onConflictDoNothing()
    .returning();
  return team;
}

export async function findTeam(db: Database, name: string): Promise<TeamRow | undefined> {
  const [team] = await db.select().from(teams).where(eq(teams.name, name));
  return team;
}

export async function getTeam(db: Database, name: string): Promise<TeamRow> {
  const team = await findTeam(db, name);
  if (!team) throw noSuchTeam(name);
  return team;
}

export async function getTeamById(db: Database, id: string): Promise<TeamRow> {
  const [team] = await db.select().from(teams).where(eq(teams.id, id));
  if (!team) throw noSuchTeam(id);
  return team;
}

export function listTeams(db: Database): Promise<TeamRow[]> {
  return db.select().from(teams).orderBy(teams.name);
}

export async function updateTeam(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  { id, name }: TeamRow,
  settings: TeamSettings,
): Promise<TeamRow> {
  const [team] = await db
    .update(teams)
    .set(toColumns(vault, id, settings))
    .where(eq(teams.id, id))
    .returning();
  if (!team) throw noSuchTeam(name);
  return team;
}

export function openTeamWebhooks(vault: Vault, { id, sealedWebhooks }: TeamRow): TeamWebhooks {
  return sealedWebhooks
    ? TeamWebhooks.parse(JSON.parse(vault.open(sealedWebhooks, owner(id))))
    : {};
}

export function openCallbackSecret(
  vault: Vault,
  { id, sealedCallbackSecret }: TeamRow,
): string | undefined {
  return sealedCallbackSecret ? vault.open(sealedCallbackSecret, callbackOwner(id)) : undefined;
}

export async function setAllPaused(db: Database, isPaused: boolean): Promise<void> {
  await db
    .insert(installation)
    .values({ isPaused })
    .onConflictDoUpdate({ target: installation.id, set: { isPaused } });
}

export async function isAllPaused(db: Database): Promise<boolean> {
  return (await db.$count(installation, eq(installation.isPaused, true))) > 0;
}
