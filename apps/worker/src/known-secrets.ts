import { listMcpSecrets } from '@codeforge/agents';
import { listServerSecrets } from '@codeforge/runtime';
import { openKeys, openMcpServers, openTaskSecrets, type TaskRow } from '@codeforge/store';
import type { WorkerParts } from './worker-parts.ts';

/** A server's variables also hold words such as "production", paths and hosts, which are in any diff. */
const ORDINARY = /^([a-z]{1,15}|(\/[\w.-]+)+\/?|https?:\/\/[\w.:-]+\/?)$/;

/** Every secret that could turn up in a task's output: the server's, its team's and its own. */
export async function listKnownSecrets(
  { store, config }: Pick<WorkerParts, 'store' | 'config'>,
  task: TaskRow,
): Promise<(string | undefined)[]> {
  const own = openTaskSecrets(store.vault, task);
  const [keys, servers] = await Promise.all([
    openKeys(store, task.teamId),
    openMcpServers(store, task.teamId),
  ]);
  return [
    ...listServerSecrets(config),
    ...keys.map(({ token }) => token),
    ...[...servers, ...(own.mcpServers ?? [])]
      .flatMap(listMcpSecrets)
      .filter((value) => !ORDINARY.test(value)),
    own.login?.token,
    own.modelKey,
    own.callback?.credentials?.replace(/^.*?:/, ''),
  ];
}
