import { repoIdentity } from '@codeforge/contract';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import { getTask, type NewTask, type Store } from '@codeforge/store';

export async function checkWorkspaceSource(
  store: Store,
  { teamId, type, repoUrl, config }: NewTask,
): Promise<void> {
  const id = config.workspace_task_id;
  if (!id) return;
  const field = 'config.workspace_task_id';
  if (type === 'pr_review') throw invalidField(field, 'does not go with a pr_review');
  const source = await getTask(store.db, { teamId, id }).catch((error: unknown) => {
    if (!(error instanceof CodeForgeError)) throw error;
    const { message, fields } = invalidField(field, error.message);
    throw new CodeForgeError('not_found', message, { fields });
  });
  if (repoIdentity(source.repoUrl) !== repoIdentity(repoUrl)) {
    throw invalidField(field, `that task is on another repository, ${source.repoUrl}`);
  }
}
