import { CodeForgeError, createMask, isAddress } from '@codeforge/runtime';
import { DiskFullError } from '../process/disk-full-error.ts';
import type { GitOptions } from './git.ts';

export interface Remote {
  url: string;
  login?: { username: string; token: string };
  proxy?: string;
  caFile?: string;
  /** If set, git connects to the remote's host only at these IP addresses. */
  addresses?: string[];
  /** Makes the requests for LFS objects. It must refuse the addresses that a user may not reach. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

const STALL_SECONDS = '60';
/** Git does not report `Retry-After`. Callers back off further while a rate limit lasts. */
const RATE_LIMIT_WAIT_SECONDS = 1;
/** The remote's own complaints begin with `remote:` or name it. For a ref's lock file, git gives no cause. */
const OWN_DISK_FULL =
  /^(fatal|error): (?!remote).*(No space left on device|Out of diskspace|Disk quota exceeded|Read-only file system|couldn't write '.*\.lock')/m;

export function basicCredential({ username, token }: NonNullable<Remote['login']>): string {
  return Buffer.from(`${username}:${token}`).toString('base64');
}

/** Formats the addresses as curl's `--resolve` expects them. */
function pinAddresses(url: string, addresses: string[]): string {
  const { protocol, hostname, port } = new URL(url);
  const list = addresses.map((address) => (address.includes(':') ? `[${address}]` : address));
  return `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}:${list.join()}`;
}

/**
 * Builds git's options for a remote. The token goes in the environment, never in a URL or a file.
 */
export function remoteOptions({ url, login, proxy, caFile, addresses }: Remote): GitOptions {
  const hasHostname = !isAddress(new URL(url).hostname);
  return {
    env: { GIT_ALLOW_PROTOCOL: new URL(url).protocol.slice(0, -1) },
    config: {
      // Redirects are off, because git would send the Authorization header to the redirect's
      // target.
      'http.followRedirects': 'false',
      'http.lowSpeedLimit': '1',
      'http.lowSpeedTime': STALL_SECONDS,
      ...(addresses && hasHostname && { 'http.curloptResolve': pinAddresses(url, addresses) }),
      ...(proxy && { 'http.proxy': proxy, 'http.proxyAuthMethod': 'basic' }),
      ...(caFile && { 'http.sslCAInfo': caFile, 'http.proxySSLCAInfo': caFile }),
      ...(login && { 'http.extraHeader': `Authorization: Basic ${basicCredential(login)}` }),
    },
  };
}

/** Masks the token, which a server may quote in its response. */
export function maskLogin({ login }: Remote, text: string): string {
  return createMask([login?.token, login && basicCredential(login)])(text);
}

/** Tells a remote that is known to be down from one whose certificate no wait would make good. */
function findTaskCode(stderr: string): CodeForgeError['taskCode'] {
  if (/returned error: 5\d\d/.test(stderr)) return 'forge_unavailable';
  return /certificate/i.test(stderr) ? 'forge_refused' : undefined;
}

/** Git exits with 128 for every remote failure, so only stderr tells the causes apart. */
export function explainRemoteFailure(remote: Remote, stderr: string): CodeForgeError {
  const { url, login } = remote;
  const refused = (message: string): CodeForgeError =>
    new CodeForgeError('provider_refused', message);

  if (OWN_DISK_FULL.test(stderr)) return new DiskFullError(`while git fetched ${url}`);
  if (/could not read Username|Authentication failed|returned error: 40[13]/.test(stderr)) {
    return refused(
      login
        ? `${url} refused the token; check that access_token or provider_key is valid and has access to the repository`
        : `${url} is private or does not exist; check repo_url, or give an access_token or a provider_key`,
    );
  }
  if (/not found|does not appear to be a git repository|not valid: is this a git/.test(stderr)) {
    return refused(
      `there is no repository at ${url}; check repo_url, and that the token may see it`,
    );
  }
  if (/returned error: 30\d/.test(stderr)) {
    return refused(`${url} redirects elsewhere; use the repository's present clone URL`);
  }
  const gitMessage = maskLogin(remote, stderr);
  const message = `cannot reach ${url} (${gitMessage}); check repo_url and the worker's network`;
  const retryAfterSeconds = /returned error: 429/.test(stderr)
    ? RATE_LIMIT_WAIT_SECONDS
    : undefined;
  const taskCode = findTaskCode(stderr);
  return new CodeForgeError('provider_unavailable', message, { retryAfterSeconds, taskCode });
}
