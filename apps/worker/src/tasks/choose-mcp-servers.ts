import {
  openMcpServers,
  openTaskSecrets,
  type Store,
  type TaskRow,
  type TaskServer,
} from '@codeforge/store';

/** The task's own servers and tools, and those of its team that they do not override. */
export async function chooseMcpServers(store: Store, task: TaskRow): Promise<TaskServer[]> {
  const own = openTaskSecrets(store.vault, task).mcpServers ?? [];
  // A pull request is a stranger's text, which must not drive servers that nobody chose for it.
  if (task.type === 'pr_review' || task.origin === 'forge') return own;
  const ofTeam = await openMcpServers(store, task.teamId);
  return [...ofTeam.filter(({ name }) => !own.some((server) => server.name === name)), ...own];
}
