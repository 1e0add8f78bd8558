import { invalidField } from '@codeforge/runtime';
import { getTask, openTaskSecrets, type TaskRow } from '@codeforge/store';
import { lookUp } from '@codeforge/workflows';
import { z } from 'zod';
import type { StepContext } from './step-work.ts';

/** A `set` step can put any value in `task_id`, so the ids are validated. */
const TaskId = z.guid();

export interface Access {
  provider_key?: string;
  key_name?: string;
  access_token?: string;
}

/**
 * Lists the ids of an earlier step's tasks. A loop may have several, and a skipped step has none.
 */
export function listRefIds({ scope }: StepContext, ref: string): string[] {
  const found = lookUp(scope, ['Steps', ...ref.split('.'), 'task_id']);
  return [found].flat().flatMap((id) => TaskId.safeParse(id).data ?? []);
}

export function getRefTask(context: StepContext, field: string, ref: string): Promise<TaskRow> {
  const [id, ...others] = listRefIds(context, ref);
  if (!id || others.length > 0)
    throw invalidField(field, `"${ref}" ran ${id ? 'several tasks' : 'no task'}`);
  return getTask(context.deps.store.db, { teamId: context.run.teamId, id });
}

/**
 * Refuses to build on the files of a task that was stopped in the middle of its work. A task that
 * ended on its budget or its output schema is let through, which workflows may rely on.
 */
export function requireUsableFiles(
  { id, status, iteration, errorCode }: TaskRow,
  field: string,
): void {
  const isUsable =
    errorCode === null || errorCode === 'over_budget' || errorCode === 'invalid_output';
  if (status === 'failed' && iteration === 1 && !isUsable)
    throw invalidField(field, `task ${id} has no finished iteration; it failed with ${errorCode}`);
}

/** Returns the step's own repository and key, or else those of the task that it continues from. */
export function chooseRepo(
  { deps }: StepContext,
  step: Access & { repo_url?: string },
  source: TaskRow | undefined,
): { repo_url: string; provider_key?: string; access_token?: string } {
  const own = { provider_key: step.provider_key ?? step.key_name, access_token: step.access_token };
  const repo_url = step.repo_url ?? source?.repoUrl;
  if (!repo_url) throw invalidField('repo_url', 'field is required');
  if (!source || own.provider_key || own.access_token) return { repo_url, ...own };
  // A credential is sent only to the host that it was given for.
  if (URL.parse(repo_url)?.origin !== URL.parse(source.repoUrl)?.origin) return { repo_url };
  const { login } = openTaskSecrets(deps.store.vault, source);
  return { repo_url, provider_key: source.providerKey ?? undefined, access_token: login?.token };
}
