import { parseRepoUrl } from '@codeforge/contract';
import { cloneUrl, findRepo, gitUsername, type ForgeRepo } from '@codeforge/forge';
import { invalidField } from '@codeforge/runtime';
import type { Mirror } from '@codeforge/workspace';
import { getRepoAccess, openRepo } from '../../repositories/repo-access.ts';
import type { StepContext } from './step-work.ts';
import type { Access } from './step-refs.ts';

export interface StepRepo {
  repo: ForgeRepo;
  access: { token: string | undefined; fetch: typeof fetch; signal: AbortSignal };
}

/** Returns the forge repository that a step names, with a token for it if the step has one. */
export async function openStepRepo(
  { deps, run, signal }: StepContext,
  step: Access & { repo_url: string },
): Promise<StepRepo> {
  const address = parseRepoUrl(step.repo_url);
  const repo = address && findRepo(deps.config.forges, address.url);
  if (!repo)
    throw invalidField(
      'repo_url',
      'must be a repository on a configured forge (see forges.NAME.url)',
    );
  const providerKey = step.key_name ?? step.provider_key ?? null;
  const holder = { ...run, repoUrl: address.url, providerKey, sealedSecrets: null };
  const token =
    step.access_token ?? (await getRepoAccess(deps, holder, signal)).token ?? address.login?.token;
  return { repo, access: { token, fetch: deps.fetch, signal } };
}

/** Opens this worker's mirror of the repository that a step names. */
export async function openStepMirror(
  context: StepContext,
  step: Access & { repo_url: string },
): Promise<Mirror> {
  const { deps, run, signal } = context;
  const { repo, access } = await openStepRepo(context, step);
  const { token } = access;
  const login = token ? { username: gitUsername(repo), token } : undefined;
  const remote = { url: cloneUrl(repo), login };
  const holder = { ...run, repoUrl: remote.url, providerKey: null, sealedSecrets: null };
  return (await openRepo(deps, holder, { repo, token, remote }, signal)).mirror;
}
