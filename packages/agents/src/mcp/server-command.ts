import { basename, isAbsolute } from 'node:path';
import type { McpServer } from '@codeforge/contract';
import type { Command } from '@codeforge/workspace';

const REGISTRIES = new Map([
  ['npx', ['registry.npmjs.org']],
  ['uvx', ['pypi.org', 'files.pythonhosted.org']],
]);

/** Without a command, an absolute path is run directly, and any other package is run with npx. */
export function serverArgv({ command, package: name, args = [] }: McpServer): Command['argv'] {
  if (!command && name && isAbsolute(name)) return [name, ...args];
  return [command ?? 'npx', ...(name ? [name] : []), ...args];
}

export function serverHosts(server: McpServer): string[] {
  const registries = REGISTRIES.get(basename(serverArgv(server)[0])) ?? [];
  return [...registries, ...(server.allow_hosts ?? [])];
}
