import { createRequesterFn, type RequestOptions } from '@gitbeaker/requester-utils';
import { callForge } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';

export interface GitLabOptions {
  host: string;
  token: string;
  rateLimits: Record<string, never>;
  requesterFn: ReturnType<typeof createRequesterFn>;
}

/**
 * What gitbeaker's resources are built with. Its own transport repeats a POST ten times on a 502
 * and ignores `Retry-After`, so ours takes its place.
 */
export function gitLabOptions(access: ForgeAccess): GitLabOptions {
  const requesterFn = createRequesterFn(
    async (_, options) => options,
    async (endpoint, { prefixUrl, searchParams, method, headers, body }: RequestOptions = {}) => {
      const url = new URL(endpoint, prefixUrl?.replace(/\/?$/, '/'));
      url.search = searchParams ?? '';
      const sent = Object.entries(headers ?? {}).filter(([, value]) => value !== '');
      const response = await callForge(access, url, { method, headers: sent, body });
      const isJson = response.body && response.headers.get('content-type')?.includes('json');
      return {
        status: response.status,
        headers: Object.fromEntries(response.headers),
        body: isJson ? JSON.parse(await response.text()) : await response.text(),
      };
    },
  );
  return { host: access.host.url, token: access.token ?? '', rateLimits: {}, requesterFn };
}
