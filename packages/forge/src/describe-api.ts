import { VERSION, type ForgeHost } from '@codeforge/runtime';
import { gitHubApiUrl } from './github/create-octokit.ts';
import type { ForgeRepo } from './locate-repo.ts';

/** Enough to call a forge's REST API without a client. No URL ends in a slash. */
export interface ForgeApi {
  rootUrl: string;
  headers: Record<string, string>;
}

export function describeForgeApi(host: ForgeHost, token: string | undefined): ForgeApi {
  const isGitHub = host.type === 'github';
  return {
    rootUrl: isGitHub ? gitHubApiUrl(host.url) : `${host.url}/api/v4`,
    headers: {
      accept: isGitHub ? 'application/vnd.github+json' : 'application/json',
      'user-agent': `CodeForge/${VERSION}`,
      ...(token ? { authorization: `Bearer ${token}` } : {}),
    },
  };
}

export function describeRepoApi(
  { host, path }: ForgeRepo,
  token: string | undefined,
): ForgeApi & { repoUrl: string } {
  const api = describeForgeApi(host, token);
  const own = host.type === 'github' ? `repos/${path}` : `projects/${encodeURIComponent(path)}`;
  return { ...api, repoUrl: `${api.rootUrl}/${own}` };
}
