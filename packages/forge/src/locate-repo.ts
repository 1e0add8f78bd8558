import { repoIdentity } from '@codeforge/contract';
import type { ForgeHost } from '@codeforge/runtime';
import { forgeTraits } from './forge-traits.ts';

export interface ForgeRepo {
  host: ForgeHost;
  /** The path is `owner/name`, or on GitLab also `group/subgroup/name`. */
  path: string;
}

/**
 * Encoded slashes and dots are refused, because a proxy that decodes them could send the request
 * outside the forge.
 */
const REPO_PATH = /^[\w.+-]+(\/[\w.+-]+)+$/;

/**
 * Finds the configured forge that a URL belongs to. If two forges share a host, the longer base URL
 * wins.
 */
export function findRepo(forges: ForgeHost[], url: string): ForgeRepo | undefined {
  const host = forges
    .filter((forge) => url.startsWith(`${forge.url}/`))
    .toSorted((a, b) => b.url.length - a.url.length)[0];
  if (!host) return undefined;
  const path = repoIdentity(url).slice(host.url.length + 1);
  const isRepo =
    REPO_PATH.test(path) && (forgeTraits[host.type].hasSubgroups || path.split('/').length === 2);
  return isRepo ? { host, path } : undefined;
}

/** The URL ends in `.git`, because GitLab redirects any other spelling. */
export function cloneUrl({ host, path }: ForgeRepo): string {
  return `${host.url}/${path}.git`;
}

/** Returns the reason why a stored key may not be sent to a repository, or undefined if it may. */
export function findKeyMismatch(
  key: { name: string; provider: string; forge: string | null },
  repo: ForgeRepo | undefined,
): string | undefined {
  const home = key.forge ?? key.provider;
  if (repo?.host.name === home && repo.host.type === key.provider) return undefined;
  const where = repo
    ? `on the forge "${repo.host.name}"`
    : 'on no configured forge (see forges.NAME.url)';
  return `the key "${key.name}" belongs to "${home}", and the repository is ${where}`;
}

export function pullRequestRef(type: ForgeHost['type'], number: number): string {
  return forgeTraits[type].pullRequestRef(number);
}

/** Lists every ref under which some forge keeps a pull request, for a remote of unknown kind. */
export function listPullRequestRefs(number: number): string[] {
  return Object.values(forgeTraits).map((traits) => traits.pullRequestRef(number));
}

/** The user name for git's basic authentication. A remote on no configured forge gets GitHub's. */
export function gitUsername(repo: ForgeRepo | undefined): string {
  return forgeTraits[repo?.host.type ?? 'github'].gitUsername;
}
