import type { Registry } from '@codeforge/contract';
import type { TokenVerdict } from '@codeforge/forge';
import {
  CodeForgeError,
  describeError,
  listAllowedOrigins,
  listSetupHosts,
  registryAuthorization,
  type Config,
  type RegistryKey,
} from '@codeforge/runtime';

const TIMEOUT_MS = 15_000;
/** Registries share no route for checking a key: these are npm's, the index, and a missing package. */
const PROBES = ['/-/whoami', '/', '/codeforge-key-check'];

const isRefusal = (status: number): boolean => status === 401 || status === 403;

/** Says why no sandbox can use a key, if the operator has not allowed its host. */
export function findClosedHost(registry: Registry, sandbox: Config['sandbox']): string | undefined {
  if (listAllowedOrigins(registry, listSetupHosts(sandbox)).length > 0) return undefined;
  return `no sandbox may reach ${registry.host}; the operator must add it to sandbox.setup_hosts or sandbox.allow_hosts`;
}

interface Access {
  fetch: typeof fetch;
  signal: AbortSignal;
}

async function readStatus(
  { fetch, signal }: Access,
  url: string,
  headers: Record<string, string> = {},
): Promise<number> {
  const response = await fetch(url, { headers, signal });
  await response.body?.cancel();
  if (response.status >= 500 || response.status === 429) {
    throw new Error(`it answered ${response.status}`);
  }
  return response.status;
}

/** A key is valid if the registry refuses a request without it, and takes the same one with it. */
async function probe(access: Access, key: RegistryKey, origin: string): Promise<TokenVerdict> {
  const base = origin + (key.path_prefix ?? '').replace(/\/$/, '');
  const authorization = registryAuthorization(key);
  let refusal: string | undefined;
  for (const url of PROBES.map((path) => base + path)) {
    const status = await readStatus(access, url, { authorization });
    if (isRefusal(status)) refusal ??= `the registry answered ${status} to GET ${url}`;
    else if (isRefusal(await readStatus(access, url))) return { valid: true };
  }
  const unknown = `the key may work, but cannot be checked: ${base} also answers without it`;
  return { valid: false, error: refusal ?? unknown };
}

/** Tries a key at its registry. A host that the operator has not allowed is never contacted. */
export async function verifyRegistryKey(
  key: RegistryKey,
  sandbox: Config['sandbox'],
  { fetch, signal }: Access,
): Promise<TokenVerdict> {
  const closed = findClosedHost(key, sandbox);
  if (closed) return { valid: false, error: closed };
  const access = { fetch, signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]) };
  const problems: string[] = [];
  for (const { origin } of listAllowedOrigins(key, listSetupHosts(sandbox))) {
    try {
      return await probe(access, key, origin);
    } catch (error) {
      signal.throwIfAborted();
      problems.push(`cannot reach ${origin}: ${describeError(error)}`);
    }
  }
  throw new CodeForgeError('provider_unavailable', problems.join('; '));
}
