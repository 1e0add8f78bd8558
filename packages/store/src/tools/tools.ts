import { ToolDefinition, maskUrl, type Tool } from '@codeforge/contract';
import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '../database.ts';
import { tools } from '../schema.ts';
import type { Store } from '../store.ts';

/** The URL is the only part of a tool that may contain a secret. */
const Stored = ToolDefinition.extend({ sealed_url: z.string().optional() });

const owner = (teamId: string, name: string): string => `tool:${teamId}:${name}`;

function isTool(teamId: string, name: string): SQL | undefined {
  return and(eq(tools.teamId, teamId), eq(tools.name, name));
}

function readRow({ definition, createdAt }: typeof tools.$inferSelect): Tool {
  return {
    ...ToolDefinition.parse(definition),
    builtin: false,
    created_at: createdAt.toISOString(),
  };
}

/** Returns false if the team already has a tool with that name. */
export async function insertTool(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  tool: ToolDefinition,
): Promise<boolean> {
  const { name, mcp_url: url } = tool;
  const definition: z.infer<typeof Stored> = url
    ? { ...tool, mcp_url: maskUrl(url), sealed_url: vault.seal(url, owner(teamId, name)) }
    : tool;
  const { rowCount } = await db
    .insert(tools)
    .values({ teamId, name, definition })
    .onConflictDoNothing();
  return rowCount === 1;
}

export async function listTools(db: Database, teamId: string): Promise<Tool[]> {
  const rows = await db.select().from(tools).where(eq(tools.teamId, teamId)).orderBy(tools.name);
  return rows.map(readRow);
}

export async function findTool(
  db: Database,
  teamId: string,
  name: string,
): Promise<Tool | undefined> {
  const [row] = await db.select().from(tools).where(isTool(teamId, name));
  return row && readRow(row);
}

/** Returns a tool with its URL decrypted. */
export async function openTool(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  name: string,
): Promise<ToolDefinition | undefined> {
  const [row] = await db.select().from(tools).where(isTool(teamId, name));
  if (!row) return undefined;
  const { sealed_url: sealed, ...tool } = Stored.parse(row.definition);
  return { ...tool, mcp_url: sealed && vault.open(sealed, owner(teamId, name)) };
}

export async function deleteTool(db: Database, teamId: string, name: string): Promise<boolean> {
  const { rowCount } = await db.delete(tools).where(isTool(teamId, name));
  return rowCount === 1;
}
