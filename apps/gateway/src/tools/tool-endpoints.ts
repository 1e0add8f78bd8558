import { BUILT_IN_TOOLS, findBuiltInTool } from '@codeforge/admission';
import { routes } from '@codeforge/contract';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import { deleteTool, findTool, insertTool, listTools, type Store } from '@codeforge/store';
import { audited, type AuditEvent } from '../admin/audited.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { mcpServerEndpoints } from './mcp-server-endpoints.ts';

function noSuchTool(name: string): CodeForgeError {
  return new CodeForgeError('not_found', `there is no tool named "${name}"`);
}

export function toolEndpoints(store: Store): Endpoint[] {
  return [
    ...mcpServerEndpoints(store),

    // This route must come before `getTool`, which would take "catalog" for a tool's name.
    implement(routes.listToolCatalog, async () => ({
      status: 200,
      body: { tools: BUILT_IN_TOOLS },
    })),

    implement(routes.listTools, async ({ caller }) => ({
      status: 200,
      body: { tools: BUILT_IN_TOOLS.concat(await listTools(store.db, caller.teamId)) },
    })),

    implement(routes.createTool, async ({ caller, body }) => {
      const { name } = body;
      if (name.toLowerCase() === 'catalog') {
        throw invalidField('name', 'is the path of the built-in tools; choose another');
      }
      if (findBuiltInTool(name)) {
        throw new CodeForgeError('conflict', `"${name}" is a built-in tool; choose another name`);
      }
      const event: AuditEvent = { action: 'tool.create', target: name };
      if (!(await audited(store, caller, event, (tx) => insertTool(tx, caller.teamId, body)))) {
        throw new CodeForgeError('conflict', `there is a tool named "${name}"; delete it first`);
      }
      return { status: 201, body: { name, message: 'tool registered' } };
    }),

    implement(routes.getTool, async ({ caller, params: { name } }) => {
      const tool = findBuiltInTool(name) ?? (await findTool(store.db, caller.teamId, name));
      if (!tool) throw noSuchTool(name);
      return { status: 200, body: tool };
    }),

    implement(routes.deleteTool, async ({ caller, params: { name } }) => {
      if (findBuiltInTool(name)) {
        throw new CodeForgeError('invalid_input', `"${name}" is built in, and cannot be deleted`);
      }
      const event: AuditEvent = { action: 'tool.delete', target: name };
      if (!(await audited(store, caller, event, ({ db }) => deleteTool(db, caller.teamId, name)))) {
        throw noSuchTool(name);
      }
      return { status: 200, body: { message: 'tool deleted' } };
    }),
  ];
}
