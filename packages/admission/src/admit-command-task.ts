import { CommandRequest } from '@codeforge/contract';
import { cleanText, invalidField } from '@codeforge/runtime';
import { findSnapshotOutline, type NewTask, type Store } from '@codeforge/store';
import { admitTask, type AdmissionSettings } from './admit-task.ts';
import { getWorkspaceSource } from './check-source-tasks.ts';

function parseRequest(request: CommandRequest): CommandRequest {
  const parsed = CommandRequest.safeParse(request);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw invalidField(issue?.path.join('.') || 'command', issue?.message ?? 'is not valid');
}

/**
 * Admits a task that uses no model. The task copies a workspace, merges others into it, and runs a
 * command.
 */
export async function admitCommandTask(
  store: Store,
  settings: AdmissionSettings,
  teamId: string,
  request: CommandRequest,
): Promise<NewTask> {
  const { repo_url, provider_key, access_token, ...rest } = parseRequest(request);
  const { run, report, merge_task_ids, env, secrets: masked, ...config } = rest;
  const admitted = await admitTask(store, settings, teamId, {
    repo_url,
    provider_key,
    access_token,
    task_type: 'code',
    prompt: run ? `Run ${run}` : merge_task_ids?.length ? 'Merge changes' : 'Copy the files',
    config,
  });
  for (const id of merge_task_ids ?? []) {
    const merged = await getWorkspaceSource(store, admitted, 'merge_task_ids', id);
    if (merged.config.extra_repos?.some(({ writable }) => writable))
      throw invalidField(
        'merge_task_ids',
        `task ${id} has a writable extra repository, and those are not merged`,
      );
    if (!(await findSnapshotOutline(store.db, id)))
      throw invalidField(
        'merge_task_ids',
        `task ${id} has no finished iteration, or its workspace is gone`,
      );
  }

  // The task continues the source task's work, so its pull request gets the same title and target
  // branch.
  const sourceId = config.workspace_task_id;
  const source = sourceId
    ? await getWorkspaceSource(store, admitted, 'workspace_task_id', sourceId)
    : undefined;
  const environment = config.environment ?? source?.config.environment;
  const variables = Object.entries(env ?? {}).map(([name, value]) => [name, cleanText(value)]);
  return {
    ...admitted,
    type: 'command',
    prompt: source?.prompt ?? admitted.prompt,
    config: {
      ...admitted.config,
      target_branch: source?.config.target_branch,
      environment,
      run,
      report,
      merge_task_ids,
    },
    openSettings: [
      ...(environment ? [] : (['environment'] as const)),
      ...(config.verify ? [] : (['verify'] as const)),
    ],
    secrets: { ...admitted.secrets, env: env && Object.fromEntries(variables), masked },
  };
}
