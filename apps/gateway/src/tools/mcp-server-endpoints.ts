import { routes, transportOf } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { deleteMcpServer, insertMcpServer, listMcpServers, type Store } from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';

export function mcpServerEndpoints(store: Store): Endpoint[] {
  return [
    implement(routes.createMcpServer, async ({ caller, body }) => {
      const { name } = body;
      const server = { ...body, transport: transportOf(body) };
      if (!(await insertMcpServer(store, caller.teamId, server))) {
        const message = `there is an MCP server named "${name}"; delete it first`;
        throw new CodeForgeError('conflict', message);
      }
      return { status: 201, body: { name, message: 'MCP server registered' } };
    }),

    implement(routes.listMcpServers, async ({ caller }) => ({
      status: 200,
      body: { servers: await listMcpServers(store.db, caller.teamId) },
    })),

    implement(routes.deleteMcpServer, async ({ caller, params }) => {
      if (!(await deleteMcpServer(store.db, caller.teamId, params.name))) {
        throw new CodeForgeError('not_found', `there is no MCP server named "${params.name}"`);
      }
      return { status: 200, body: { message: 'MCP server deleted' } };
    }),
  ];
}
