import { parseRepoUrl, type Login, type RepoAddress, type TaskRequest } from '@codeforge/contract';
import { findKeyMismatch, findRepo, type ForgeRepo } from '@codeforge/forge';
import {
  invalidField,
  isPlainlyForbidden,
  nameSetting,
  privateAddressProblem,
  type Config,
} from '@codeforge/runtime';
import { findKeyInfo, type Store } from '@codeforge/store';

type Settings = Pick<Config, 'git' | 'forges' | 'network'>;
type RepoRequest = Pick<TaskRequest, 'repo_url' | 'provider_key' | 'access_token'>;

export interface RequestedRepo {
  /** The URL, with any credentials removed. */
  url: string;
  /** This is undefined for a plain git remote that is on no configured forge. */
  repo: ForgeRepo | undefined;
  login: Login | undefined;
  providerKey: string | undefined;
  /** The path of this repository's fields in the request, for error messages. */
  prefix: string;
}

function readAddress(field: string, text: string, { git, forges }: Settings): RepoAddress {
  const address = parseRepoUrl(text);
  if (!address) {
    throw invalidField(field, 'must be a repository URL, such as https://host/owner/name.git');
  }
  if (address.url.startsWith('file:') && !git.allow_file_urls) {
    throw invalidField(
      field,
      `file URLs are off; set ${nameSetting('git.allow_file_urls')} to true`,
    );
  }
  const isOnForge = forges.some(({ url }) => address.url.startsWith(`${url}/`));
  if (isOnForge && (!findRepo(forges, address.url) || address.url.includes('/-/'))) {
    throw invalidField(field, "must be the repository's own URL, and not that of a page in it");
  }
  return address;
}

function chooseLogin(request: RepoRequest, { login }: RepoAddress): Login | undefined {
  if (request.access_token) return { token: request.access_token };
  // If the request names a stored key, a lone name in the URL is a username and not a token.
  return request.provider_key && !login?.username ? undefined : login;
}

/** Parses a repository's address, and separates its credential from the URL. */
export function readRepo(settings: Settings, request: RepoRequest, prefix = ''): RequestedRepo {
  const address = readAddress(`${prefix}repo_url`, request.repo_url, settings);
  return {
    url: address.url,
    repo: findRepo(settings.forges, address.url),
    login: chooseLogin(request, address),
    providerKey: request.provider_key,
    prefix,
  };
}

export function canOpenPullRequest({ repo, login, providerKey }: RequestedRepo): boolean {
  return Boolean(repo && (login ?? providerKey));
}

/** Rejects the hosts that can be judged without DNS. The worker checks again when it connects. */
export function checkHost(field: string, url: string, { network }: Settings): void {
  const { hostname } = new URL(url);
  if (hostname && isPlainlyForbidden(network.allow_private, hostname))
    throw invalidField(field, privateAddressProblem(hostname));
}

/** Rejects a key that may not be used for the repository, and a host that may not be reached. */
export async function checkRepoAccess(
  store: Store,
  settings: Settings,
  teamId: string,
  { url, repo, login, providerKey, prefix }: RequestedRepo,
): Promise<void> {
  if (providerKey && !login) {
    const key = await findKeyInfo(store.db, teamId, providerKey);
    const problem = key
      ? findKeyMismatch(key, repo)
      : `there is no key named "${providerKey}"; store it with POST /api/v1/keys`;
    if (problem) throw invalidField(`${prefix}provider_key`, problem);
  }
  if (!repo) checkHost(`${prefix}repo_url`, url, settings);
}
