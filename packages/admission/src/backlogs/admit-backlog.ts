import { TaskRequest, parseRepoUrl, type BacklogRequest } from '@codeforge/contract';
import { findRepo } from '@codeforge/forge';
import { invalidField } from '@codeforge/runtime';
import type { NewBacklog, Store } from '@codeforge/store';
import { admitTask, type AdmissionSettings } from '../admit-task.ts';

/**
 * Rejects a backlog whose tasks would all be rejected. Its WORKFLOW.md is read later, by a worker.
 */
export async function admitBacklog(
  store: Store,
  settings: AdmissionSettings,
  teamId: string,
  { name, repo_url, provider_key, branch, profile, require_write_access }: BacklogRequest,
): Promise<NewBacklog> {
  const repoUrl = parseRepoUrl(repo_url)?.url ?? '';
  const repo = findRepo(settings.forges, repoUrl);
  if (!repo)
    throw invalidField(
      'repo_url',
      'must be a repository on a configured forge (see forges.NAME.url)',
    );
  const trial = { repo_url: repoUrl, provider_key, prompt: name, config: { profile } };
  await admitTask(store, settings, teamId, TaskRequest.parse(trial));
  return {
    teamId,
    name,
    repoUrl,
    repoKey: `${repo.host.url}/${repo.path.toLowerCase()}`,
    providerKey: provider_key,
    branch,
    profile,
    requiresWriteAccess: require_write_access,
  };
}
