import { listMcpSecrets } from '@codeforge/agents';
import { listServerSecrets } from '@codeforge/runtime';
import {
  getTeamById,
  openKeys,
  openMcpServers,
  openTaskSecrets,
  openTeamWebhooks,
  type TaskRow,
} from '@codeforge/store';
import type { WorkerParts } from './worker-parts.ts';

/** Every secret that could turn up in a task's output: the server's, its team's and its own. */
export async function listKnownSecrets(
  { store, config, appTokens }: Pick<WorkerParts, 'store' | 'config' | 'appTokens'>,
  task: TaskRow,
): Promise<(string | undefined)[]> {
  const own = openTaskSecrets(store.vault, task);
  const [team, keys, servers] = await Promise.all([
    getTeamById(store.db, task.teamId),
    openKeys(store, task.teamId),
    openMcpServers(store, task.teamId),
  ]);
  return [
    ...listServerSecrets(config),
    ...Object.values(openTeamWebhooks(store.vault, team)).map((webhook) => webhook?.secret),
    ...keys.map(({ token, app }) => app?.privateKey ?? token),
    ...appTokens.list(),
    ...[...servers, ...(own.mcpServers ?? [])].flatMap(listMcpSecrets),
    ...(own.masked ?? []),
    own.login?.token,
    own.modelKey,
    own.callback?.credentials?.replace(/^.*?:/, ''),
  ];
}
