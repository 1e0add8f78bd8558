import { repoIdentity } from '@codeforge/contract';
import { CodeForgeError, invalidField } from '@codeforge/runtime';
import { getTask, type NewTask, type Store, type TaskRef, type TaskRow } from '@codeforge/store';

function getNamedTask(store: Store, field: string, ref: TaskRef): Promise<TaskRow> {
  return getTask(store.db, ref).catch((error: unknown) => {
    if (!(error instanceof CodeForgeError)) throw error;
    const { message, fields } = invalidField(field, error.message);
    throw new CodeForgeError('not_found', message, { fields });
  });
}

/** Returns the task whose files a new task will copy. Both must be on the same repository. */
export async function getWorkspaceSource(
  store: Store,
  { teamId, repoUrl }: NewTask,
  field: string,
  id: string,
): Promise<TaskRow> {
  const source = await getNamedTask(store, field, { teamId, id });
  if (repoIdentity(source.repoUrl) !== repoIdentity(repoUrl)) {
    throw invalidField(field, `that task is on another repository, ${source.repoUrl}`);
  }
  return source;
}

/** Returns the task that `workspace_task_id` names, if that field is set. */
export async function findWorkspaceSource(
  store: Store,
  task: NewTask,
): Promise<TaskRow | undefined> {
  const id = task.config.workspace_task_id;
  if (!id) return undefined;
  const field = 'config.workspace_task_id';
  if (task.type === 'pr_review') throw invalidField(field, 'does not go with a pr_review');
  return getWorkspaceSource(store, task, field, id);
}

/** Returns the task whose conversation a new task will continue. */
export async function getContinuedTask(store: Store, ref: TaskRef): Promise<TaskRow> {
  const field = 'config.continue_task_id';
  const earlier = await getNamedTask(store, field, ref);
  if (earlier.type === 'command') throw invalidField(field, 'that task had no agent');
  return earlier;
}
