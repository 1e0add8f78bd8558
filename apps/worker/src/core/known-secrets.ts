import { listMcpSecrets } from '@codeforge/agents';
import { listServerSecrets } from '@codeforge/runtime';
import {
  getTeamById,
  openCallbackSecret,
  openKeys,
  openMcpServers,
  openTaskSecrets,
  openTeamWebhooks,
  type TaskRow,
} from '@codeforge/store';
import type { WorkerDeps } from './worker-deps.ts';

type Deps = Pick<WorkerDeps, 'store' | 'config' | 'appTokens'>;

/** Lists the server's secrets and every secret that a team has stored. */
export async function listTeamSecrets(
  { store, config, appTokens }: Deps,
  teamId: string,
): Promise<(string | undefined)[]> {
  const [team, keys, servers] = await Promise.all([
    getTeamById(store.db, teamId),
    openKeys(store, teamId),
    openMcpServers(store, teamId),
  ]);
  return [
    ...listServerSecrets(config),
    ...Object.values(openTeamWebhooks(store.vault, team)).map((webhook) => webhook?.secret),
    openCallbackSecret(store.vault, team),
    ...keys.map(({ token, app }) => app?.privateKey ?? token),
    ...appTokens.list(),
    ...servers.flatMap(listMcpSecrets),
  ];
}

/**
 * Lists the secrets that could appear in a task's output: the server's, the team's and the task's.
 */
export async function listKnownSecrets(deps: Deps, task: TaskRow): Promise<(string | undefined)[]> {
  const own = openTaskSecrets(deps.store.vault, task);
  return [
    ...(await listTeamSecrets(deps, task.teamId)),
    ...(own.mcpServers ?? []).flatMap(listMcpSecrets),
    ...(own.masked ?? []),
    own.login?.token,
    ...(own.extraLogins ?? []).map(({ token }) => token),
    own.modelKey,
    own.callback?.credentials?.replace(/^.*?:/, ''),
  ];
}
