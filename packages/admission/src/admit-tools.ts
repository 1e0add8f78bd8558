import {
  MASKED,
  maskMcpServer,
  transportOf,
  type McpServerRequest,
  type TaskConfig,
  type ToolUse,
} from '@codeforge/contract';
import { invalidField } from '@codeforge/runtime';
import { openTool, type Store, type TaskServer } from '@codeforge/store';
import { findBuiltInTool } from './built-in-tools.ts';
import { resolveTool } from './resolve-tool.ts';

interface RequestedTools {
  mcp_servers?: McpServerRequest[];
  tools?: ToolUse[];
}

export interface AdmittedTools {
  masked: Pick<TaskConfig, 'mcp_servers' | 'tools'>;
  /**
   * These are stored encrypted. Tools are resolved now, so deleting a tool cannot break a task that
   * uses it.
   */
  servers?: TaskServer[];
}

function checkNamesDiffer({ mcp_servers, tools }: RequestedTools, prefix: string): void {
  const seen = new Set<string>();
  for (const [list, entries = []] of Object.entries({ mcp_servers, tools })) {
    for (const [index, { name }] of entries.entries()) {
      if (seen.has(name)) {
        throw invalidField(`${prefix}${list}.${index}.name`, `"${name}" is named twice; keep one`);
      }
      seen.add(name);
    }
  }
}

function maskUse({ name, config }: ToolUse): NonNullable<TaskConfig['tools']>[number] {
  const masked = config && Object.fromEntries(Object.keys(config).map((key) => [key, MASKED]));
  return { name, config: masked };
}

/**
 * Splits a task's servers and tools into a masked form to show and a full form to encrypt. `prefix`
 * is their path in the request.
 */
export async function admitTools(
  store: Store,
  teamId: string,
  requested: RequestedTools,
  prefix = 'config.',
): Promise<AdmittedTools> {
  checkNamesDiffer(requested, prefix);
  const own = requested.mcp_servers?.map((server) => ({
    ...server,
    transport: transportOf(server),
  }));
  const servers: TaskServer[] = [...(own ?? [])];

  for (const [index, use] of (requested.tools ?? []).entries()) {
    const tool = findBuiltInTool(use.name) ?? (await openTool(store, teamId, use.name));
    if (!tool) {
      const problem = `there is no tool named "${use.name}"; see GET /api/v1/tools`;
      throw invalidField(`${prefix}tools.${index}.name`, problem);
    }
    const server = resolveTool(tool, use, `${prefix}tools.${index}.config`);
    if (server) servers.push(server);
  }

  return {
    masked: { mcp_servers: own?.map(maskMcpServer), tools: requested.tools?.map(maskUse) },
    servers: servers.length > 0 ? servers : undefined,
  };
}
