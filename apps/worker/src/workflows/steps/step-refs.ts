import { invalidField } from '@codeforge/runtime';
import { getTask, openTaskSecrets, type TaskRow } from '@codeforge/store';
import { lookUp } from '@codeforge/workflows';
import { z } from 'zod';
import type { StepSetting } from './step-work.ts';

/** A `set` step may name a task, and can have been given anything. */
const TaskId = z.guid();

export interface Access {
  provider_key?: string;
  key_name?: string;
  access_token?: string;
}

/** The tasks of an earlier step. Through a loop there may be many, and of a skipped step there is none. */
export function listRefIds({ scope }: StepSetting, ref: string): string[] {
  const found = lookUp(scope, ['Steps', ...ref.split('.'), 'task_id']);
  return [found].flat().flatMap((id) => TaskId.safeParse(id).data ?? []);
}

export function getRefTask(setting: StepSetting, field: string, ref: string): Promise<TaskRow> {
  const [id, ...others] = listRefIds(setting, ref);
  if (!id || others.length > 0)
    throw invalidField(field, `"${ref}" ran ${id ? 'several tasks' : 'no task'}`);
  return getTask(setting.deps.store.db, { teamId: setting.run.teamId, id });
}

/** A step's own repository and key, or else those of the task that it carries on from. */
export function chooseRepo(
  { deps }: StepSetting,
  step: Access & { repo_url?: string },
  source: TaskRow | undefined,
): { repo_url: string; provider_key?: string; access_token?: string } {
  const own = { provider_key: step.provider_key ?? step.key_name, access_token: step.access_token };
  const repo_url = step.repo_url ?? source?.repoUrl;
  if (!repo_url) throw invalidField('repo_url', 'field is required');
  if (!source || own.provider_key || own.access_token) return { repo_url, ...own };
  // A credential goes only to the repository that it was given for.
  if (URL.parse(repo_url)?.origin !== URL.parse(source.repoUrl)?.origin) return { repo_url };
  const { login } = openTaskSecrets(deps.store.vault, source);
  return { repo_url, provider_key: source.providerKey ?? undefined, access_token: login?.token };
}
