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
 * Returns the options for gitbeaker's resources. They replace gitbeaker's transport, which repeats
 * a POST ten times on a 502 and ignores `Retry-After`.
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
