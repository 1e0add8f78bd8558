import { CodeForgeError, VERSION } from '@codeforge/runtime';
import { Octokit } from 'octokit';
import { callForge } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';

export function gitHubApiUrl(base: string): string {
  const { hostname } = new URL(base);
  const isCloud = hostname === 'github.com' || hostname.endsWith('.ghe.com');
  return isCloud ? `https://api.${hostname}` : `${base}/api/v3`;
}

export function createOctokit(access: ForgeAccess): Octokit {
  const octokit = new Octokit({
    auth: access.token,
    baseUrl: gitHubApiUrl(access.host.url),
    userAgent: `CodeForge/${VERSION}`,
    // Octokit must not retry, because a POST that got a 502 may have been stored. Our own retries
    // check before they write.
    retry: { enabled: false },
    throttle: { enabled: false },
    request: { fetch: (url: string, init: RequestInit) => callForge(access, url, init) },
  });
  octokit.hook.error('request', (error) => {
    access.signal.throwIfAborted();
    throw error.cause instanceof CodeForgeError ? error.cause : error;
  });
  return octokit;
}
