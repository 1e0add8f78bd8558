import { VERSION, type ForgeHost } from '@codeforge/runtime';
import { forgeTraits } from './forge-traits.ts';
import type { ForgeRepo } from './locate-repo.ts';

/**
 * The base URL and headers for calling a forge's REST API without a client. No URL ends in a slash.
 */
export interface ForgeApi {
  rootUrl: string;
  headers: Record<string, string>;
}

export function describeForgeApi(host: ForgeHost, token: string | undefined): ForgeApi {
  const traits = forgeTraits[host.type];
  return {
    rootUrl: traits.apiUrl(host.url),
    headers: {
      accept: traits.apiMediaType,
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
  return { ...api, repoUrl: `${api.rootUrl}/${forgeTraits[host.type].repoApiPath(path)}` };
}
