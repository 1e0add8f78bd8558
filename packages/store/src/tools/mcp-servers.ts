import { McpServer, maskMcpServer } from '@codeforge/contract';
import { and, eq } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { mcpServers } from '../schema.ts';
import type { Store } from '../store.ts';

const owner = (teamId: string, name: string): string => `mcp:${teamId}:${name}`;

/** Returns false if the team already has a server with that name. */
export async function insertMcpServer(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
  server: McpServer,
): Promise<boolean> {
  const { name } = server;
  const sealed = vault.seal(JSON.stringify(server), owner(teamId, name));
  const { rowCount } = await db
    .insert(mcpServers)
    .values({ teamId, name, definition: maskMcpServer(server), sealed })
    .onConflictDoNothing();
  return rowCount === 1;
}

function selectServers(db: Database, teamId: string): Promise<(typeof mcpServers.$inferSelect)[]> {
  return db.select().from(mcpServers).where(eq(mcpServers.teamId, teamId)).orderBy(mcpServers.name);
}

/** Lists a team's MCP servers with their secrets masked. */
export async function listMcpServers(db: Database, teamId: string): Promise<McpServer[]> {
  return (await selectServers(db, teamId)).map((row) => McpServer.parse(row.definition));
}

/** Lists a team's MCP servers with their secrets decrypted. */
export async function openMcpServers(
  { db, vault }: Pick<Store, 'db' | 'vault'>,
  teamId: string,
): Promise<McpServer[]> {
  return (await selectServers(db, teamId)).map(({ name, sealed }) =>
    McpServer.parse(JSON.parse(vault.open(sealed, owner(teamId, name)))),
  );
}

export async function deleteMcpServer(
  db: Database,
  teamId: string,
  name: string,
): Promise<boolean> {
  const { rowCount } = await db
    .delete(mcpServers)
    .where(and(eq(mcpServers.teamId, teamId), eq(mcpServers.name, name)));
  return rowCount === 1;
}
