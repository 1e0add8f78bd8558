import { routes, transportOf } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { deleteMcpServer, insertMcpServer, listMcpServers, type Store } from '@codeforge/store';
import { audited, type AuditEvent } from '../admin/audited.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';

export function mcpServerEndpoints(store: Store): Endpoint[] {
  return [
    implement(routes.createMcpServer, async ({ caller, body }) => {
      const { name } = body;
      const server = { ...body, transport: transportOf(body) };
      const event: AuditEvent = { action: 'mcp_server.create', target: name };
      if (
        !(await audited(store, caller, event, (tx) => insertMcpServer(tx, caller.teamId, server)))
      ) {
        const message = `there is an MCP server named "${name}"; delete it first`;
        throw new CodeForgeError('conflict', message);
      }
      return { status: 201, body: { name, message: 'MCP server registered' } };
    }),

    implement(routes.listMcpServers, async ({ caller }) => ({
      status: 200,
      body: { servers: await listMcpServers(store.db, caller.teamId) },
    })),

    implement(routes.deleteMcpServer, async ({ caller, params: { name } }) => {
      const event: AuditEvent = { action: 'mcp_server.delete', target: name };
      if (
        !(await audited(store, caller, event, ({ db }) => deleteMcpServer(db, caller.teamId, name)))
      ) {
        throw new CodeForgeError('not_found', `there is no MCP server named "${name}"`);
      }
      return { status: 200, body: { message: 'MCP server deleted' } };
    }),
  ];
}
