import {
  cloneUrl,
  connectForge,
  type Forge,
  findKeyMismatch,
  findRepo,
  gitUsername,
  type ForgeRepo,
} from '@codeforge/forge';
import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import { findKey, findLogin, openTaskSecrets, type TaskRow } from '@codeforge/store';
import { ensureAuthoritiesFile, openMirror, type Mirror, type Remote } from '@codeforge/workspace';
import type { WorkerDeps } from '../core/worker-deps.ts';

/** A task, or any other record that names a repository and the credentials for it. */
export type RepoOwner = Pick<
  TaskRow,
  'id' | 'teamId' | 'repoUrl' | 'providerKey' | 'sealedSecrets'
> & {
  /** The name of the extra repository. Undefined for the task's main repository. */
  extraName?: string;
};

export interface RepoAccess {
  remote: Remote;
  /** The repository on its forge. Undefined for a plain git remote. */
  repo: ForgeRepo | undefined;
  token: string | undefined;
}

const MINT_TIMEOUT_MS = 30_000;

type Deps = Pick<WorkerDeps, 'store' | 'config' | 'appTokens'>;

async function findStoredToken(
  { store, appTokens }: Deps,
  owner: RepoOwner,
  repo: ForgeRepo | undefined,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (!owner.providerKey) return undefined;
  const key = await findKey(store, owner.teamId, owner.providerKey);
  // The gateway checked this too, but the key or the forges may have changed since.
  const problem = key
    ? findKeyMismatch(key, repo)
    : `the key "${owner.providerKey}" has been deleted; store it again`;
  if (problem) throw new CodeForgeError('invalid_input', problem);
  return key?.app && repo ? appTokens.get(key.app, repo, signal) : key?.token;
}

/** Chooses a repository's credentials: the task's own token, else its stored key, else none. */
export async function getRepoAccess(
  deps: Deps,
  owner: RepoOwner,
  signal?: AbortSignal,
): Promise<RepoAccess> {
  const { forges, git } = deps.config;
  if (owner.repoUrl.startsWith('file:') && !git.allow_file_urls) {
    const message = `file URLs are off on this worker; set ${nameSetting('git.allow_file_urls')} to true`;
    throw new CodeForgeError('invalid_input', message);
  }
  const repo = findRepo(forges, owner.repoUrl);
  const login = findLogin(openTaskSecrets(deps.store.vault, owner), owner.extraName);
  const token =
    login?.token ??
    (await findStoredToken(deps, owner, repo, signal ?? AbortSignal.timeout(MINT_TIMEOUT_MS)));
  const username = login?.username ?? gitUsername(repo);
  const url = repo ? cloneUrl(repo) : owner.repoUrl;
  return { repo, token, remote: { url, login: token ? { username, token } : undefined } };
}

/** A task's repository, ready for one run or outbox job. */
export interface OpenRepo {
  mirror: Mirror;
  forge: Forge | undefined;
}

export interface OpenForgeRepo extends OpenRepo {
  forge: Forge;
}

export async function openRepo(
  { config, searchPath, fetch, proxyFor, guarded, authorities }: WorkerDeps,
  { teamId }: RepoOwner,
  { repo, token, remote }: RepoAccess,
  signal: AbortSignal,
): Promise<OpenRepo> {
  const caFile = authorities && (await ensureAuthoritiesFile(config.data_dir, authorities));
  const { hostname } = new URL(remote.url);
  // Only other hosts are checked: the operator configured the forges, and a file URL has no host.
  const addresses = repo || !hostname ? undefined : await guarded.permit(hostname);
  const isOnForge = (url: string): boolean =>
    repo !== undefined && new URL(url).origin === new URL(repo.host.url).origin;
  const routed: Remote = {
    ...remote,
    proxy: proxyFor(hostname),
    caFile,
    addresses,
    fetch: (url, init) => (isOnForge(url) ? fetch : guarded.fetch)(url, init),
  };
  return {
    mirror: await openMirror({
      dataDir: config.data_dir,
      teamId,
      remote: routed,
      searchPath,
      signal,
    }),
    forge: repo && connectForge(repo, { token, fetch, signal }),
  };
}

export async function openForgeRepo(
  deps: WorkerDeps,
  owner: RepoOwner,
  signal: AbortSignal,
): Promise<OpenForgeRepo> {
  const { mirror, forge } = await openRepo(
    deps,
    owner,
    await getRepoAccess(deps, owner, signal),
    signal,
  );
  if (forge) return { mirror, forge };
  throw new CodeForgeError(
    'bad_config',
    `${owner.repoUrl} is on no forge that the worker knows; give it the gateway's forges settings`,
  );
}
