import { TriggerDefinition, WorkflowDefinition } from '@codeforge/contract';
import { and, eq, type SQL } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { triggers, workflows } from '../schema.ts';
import type { Store } from '../store.ts';

type StoreWithVault = Pick<Store, 'db' | 'vault'>;
type Table = typeof workflows | typeof triggers;

export type WorkflowRow = typeof workflows.$inferSelect;
export type TriggerRow = typeof triggers.$inferSelect;

/** Holds a definition twice: once with its secrets, and once with them masked. */
export interface MaskedPair<Definition> {
  full: Definition;
  masked: Definition;
}

function isNamed(table: Table, teamId: string, name: string): SQL | undefined {
  return and(eq(table.teamId, teamId), eq(table.name, name));
}

function ownerOf(table: Table, teamId: string, name: string): string {
  return `${table === workflows ? 'workflow' : 'trigger'}:${teamId}:${name}`;
}

async function open(
  { db, vault }: StoreWithVault,
  table: Table,
  teamId: string,
  name: string,
): Promise<unknown> {
  const [row] = await db
    .select({ sealed: table.sealed })
    .from(table)
    .where(isNamed(table, teamId, name));
  return row && JSON.parse(vault.open(row.sealed, ownerOf(table, teamId, name)));
}

/** Returns false if the team already has a workflow with that name. */
export async function insertWorkflow(
  { db, vault }: StoreWithVault,
  teamId: string,
  { full, masked: definition }: MaskedPair<WorkflowDefinition>,
): Promise<boolean> {
  const { name } = full;
  const sealed = vault.seal(JSON.stringify(full), ownerOf(workflows, teamId, name));
  const row = { teamId, name, definition, sealed };
  return (await db.insert(workflows).values(row).onConflictDoNothing()).rowCount === 1;
}

/** Returns false if the team has no workflow with that name. */
export async function replaceWorkflow(
  { db, vault }: StoreWithVault,
  teamId: string,
  { full, masked: definition }: MaskedPair<WorkflowDefinition>,
): Promise<boolean> {
  const sealed = vault.seal(JSON.stringify(full), ownerOf(workflows, teamId, full.name));
  const matches = isNamed(workflows, teamId, full.name);
  return (await db.update(workflows).set({ definition, sealed }).where(matches)).rowCount === 1;
}

/** Keeps a workflow from being deleted until the transaction ends. Returns false if it is not there. */
export async function holdWorkflow(db: Database, teamId: string, name: string): Promise<boolean> {
  const matches = isNamed(workflows, teamId, name);
  return (
    (await db.select({ name: workflows.name }).from(workflows).where(matches).for('share')).length >
    0
  );
}

export function listWorkflows(db: Database, teamId: string, name?: string): Promise<WorkflowRow[]> {
  const matches = name ? isNamed(workflows, teamId, name) : eq(workflows.teamId, teamId);
  return db.select().from(workflows).where(matches).orderBy(workflows.name);
}

export async function openWorkflow(
  store: StoreWithVault,
  teamId: string,
  name: string,
): Promise<WorkflowDefinition | undefined> {
  return WorkflowDefinition.optional().parse(await open(store, workflows, teamId, name));
}

export async function deleteWorkflow(db: Database, teamId: string, name: string): Promise<boolean> {
  return (await db.delete(workflows).where(isNamed(workflows, teamId, name))).rowCount === 1;
}

/** Returns false if the team already has a trigger with that name. */
export async function insertTrigger(
  { db, vault }: StoreWithVault,
  teamId: string,
  { full, masked: definition }: MaskedPair<TriggerDefinition>,
): Promise<boolean> {
  const { name } = full;
  const sealed = vault.seal(JSON.stringify(full), ownerOf(triggers, teamId, name));
  const row = { teamId, name, definition, sealed };
  return (await db.insert(triggers).values(row).onConflictDoNothing()).rowCount === 1;
}

export function listTriggers(db: Database, teamId: string): Promise<TriggerRow[]> {
  return db.select().from(triggers).where(eq(triggers.teamId, teamId)).orderBy(triggers.name);
}

export async function openTrigger(
  store: StoreWithVault,
  teamId: string,
  name: string,
): Promise<TriggerDefinition | undefined> {
  return TriggerDefinition.optional().parse(await open(store, triggers, teamId, name));
}

export async function deleteTrigger(db: Database, teamId: string, name: string): Promise<boolean> {
  return (await db.delete(triggers).where(isNamed(triggers, teamId, name))).rowCount === 1;
}
