import { listMcpSecrets } from '@codeforge/agents';
import { listServerSecrets } from '@codeforge/runtime';
import { openKeys, openMcpServers, openTaskSecrets, type TaskRow } from '@codeforge/store';
import type { WorkerParts } from './worker-parts.ts';

/** A server's variables also hold words such as "production", paths and hosts, which are in any diff. */
const ORDINARY = /^([a-z]{1,15}|(\/[\w.-]+)+\/?|https?:\/\/[\w.:-]+\/?)$/;

/** Line by line, as a key is quoted in part, indented, or with other line breaks. */
function splitPrivateKey(pem: string): string[] {
  return pem.split('\n').filter((line) => !line.startsWith('-----'));
}

/** Every secret that could turn up in a task's output: the server's, its team's and its own. */
export async function listKnownSecrets(
  { store, config, appTokens }: Pick<WorkerParts, 'store' | 'config' | 'appTokens'>,
  task: TaskRow,
): Promise<(string | undefined)[]> {
  const own = openTaskSecrets(store.vault, task);
  const [keys, servers] = await Promise.all([
    openKeys(store, task.teamId),
    openMcpServers(store, task.teamId),
  ]);
  return [
    ...listServerSecrets(config),
    ...keys.flatMap(({ token, app }) => (app ? splitPrivateKey(app.privateKey) : token)),
    ...appTokens.list(),
    ...[...servers, ...(own.mcpServers ?? [])]
      .flatMap(listMcpSecrets)
      .filter((value) => !ORDINARY.test(value)),
    own.login?.token,
    own.modelKey,
    own.callback?.credentials?.replace(/^.*?:/, ''),
  ];
}
