import {
  MODEL_VENDORS,
  maskQuery,
  splitCredentials,
  type TaskConfig,
  type TaskRequest,
} from '@codeforge/contract';
import type { ForgeRepo } from '@codeforge/forge';
import { invalidField, type Config } from '@codeforge/runtime';
import { findKeyInfo, type NewTask, type Store } from '@codeforge/store';
import { admitExtraRepos } from './admit-extra-repos.ts';
import { canOpenPullRequest, checkHost, checkRepoAccess, readRepo } from './admit-repo.ts';
import { admitTools } from './admit-tools.ts';
import { findWorkspaceSource } from './check-source-tasks.ts';
import { chooseSettings } from './choose-settings.ts';
import { checkOutputSchemaBounded } from './output-schema.ts';

export type AdmissionSettings = Pick<
  Config,
  'code_review' | 'git' | 'forges' | 'cli' | 'tasks' | 'network'
>;

function checkPullRequest(
  config: TaskConfig,
  repo: ForgeRepo | undefined,
  hasToken: boolean,
): void {
  const needsForge = 'needs a repository on a configured forge (see forges.NAME.url)';
  if (!config.pr_number)
    throw invalidField('config.pr_number', 'field is required for a pr_review');
  if (!repo && !config.target_branch) {
    throw invalidField('config.target_branch', `field is required, as looking it up ${needsForge}`);
  }
  if (config.output_mode !== 'post_comments') return;
  if (!repo) throw invalidField('config.output_mode', `post_comments ${needsForge}`);
  if (!hasToken) throw invalidField('provider_key', 'post_comments needs it, or an access_token');
}

async function checkModelKey(
  store: Store,
  teamId: string,
  { cli, ai_key_name: name }: TaskConfig,
): Promise<void> {
  const vendor: string = MODEL_VENDORS[cli];
  if (name && (await findKeyInfo(store.db, teamId, name))?.provider !== vendor) {
    throw invalidField('config.ai_key_name', `there is no ${vendor} key named "${name}"`);
  }
}

/** Checks what a schema cannot, fills in the server's defaults, and separates out the secrets. */
export async function admitTask(
  store: Store,
  settings: AdmissionSettings,
  teamId: string,
  request: TaskRequest,
): Promise<NewTask> {
  if (request.config?.output_schema) await checkOutputSchemaBounded(request.config.output_schema);
  return admitStoredTask(store, settings, teamId, request);
}

/** Admits a request that was admitted once before. It does no costly work, so it may run in a transaction. */
export async function admitStoredTask(
  store: Store,
  settings: AdmissionSettings,
  teamId: string,
  request: TaskRequest,
): Promise<NewTask> {
  const { chosen, openSettings } = await chooseSettings(store, settings, teamId, request);
  const { ai_api_key: modelKey, mcp_servers, tools, extra_repos, ...requested } = chosen;
  const { masked, servers: mcpServers } = await admitTools(store, teamId, { mcp_servers, tools });
  const config = { ...requested, ...masked };

  const own = readRepo(settings, request);
  const { repo, login, providerKey } = own;
  const { task_type: type, prompt } = request;
  if (type === 'pr_review') checkPullRequest(config, repo, Boolean(login ?? providerKey));
  else if (config.output_mode === 'post_comments') {
    throw invalidField(
      'config.output_mode',
      'post_comments is for a pr_review; others have post-review',
    );
  }
  if (config.auto_create_pr && !canOpenPullRequest(own)) {
    const problem = 'needs a repository on a configured forge, and a provider_key or access_token';
    throw invalidField('config.auto_create_pr', problem);
  }
  await checkRepoAccess(store, settings, teamId, own);

  await checkModelKey(store, teamId, config);
  if (request.callback_url) checkHost('callback_url', request.callback_url, settings);
  for (const { url } of mcpServers ?? []) if (url) checkHost('config.mcp_servers', url, settings);

  const callback = request.callback_url ? splitCredentials(request.callback_url) : undefined;
  const callbackUrl = callback && maskQuery(callback.url);
  const isCallbackSecret = callbackUrl !== request.callback_url;
  const newTask = {
    teamId,
    type,
    repoUrl: own.url,
    prompt,
    config,
    openSettings,
    providerKey,
    callbackUrl,
    metadata: request.metadata,
    secrets: { login, modelKey, callback: isCallbackSecret ? callback : undefined, mcpServers },
  };
  const source = await findWorkspaceSource(store, newTask);
  return admitExtraRepos(store, settings, newTask, extra_repos, source);
}
