import { unescape } from 'node:querystring';
import type { Registry } from '@codeforge/contract';
import type { Config } from '../config/schema.ts';
import { basicAuthorization } from '../secrets.ts';
import { isHostAllowed } from './allow-list.ts';
import { expandHostPreset } from './public-registries.ts';

export interface RegistryKey extends Registry {
  /** A token or, with `username`, a password. */
  token: string;
}

/** A forwarded loopback port answers to both names inside a sandbox. */
const LOOPBACK_NAMES = ['localhost', '127.0.0.1'];

function listNames(hostname: string): string[] {
  const name = hostname.replace(/\.$/, '');
  return LOOPBACK_NAMES.includes(name) ? LOOPBACK_NAMES : [name];
}

export function portOf({ port, protocol }: URL): number {
  return Number(port || (protocol === 'https:' ? 443 : 80));
}

/** Lists the origins to which a key may be sent, HTTPS first. */
export function listKeyOrigins({ host, allow_http }: Registry): URL[] {
  return (allow_http ? ['https', 'http'] : ['https']).map(
    (scheme) => new URL(`${scheme}://${host}`),
  );
}

/** Returns the origin as the key spells it, if the key is for this URL's scheme, host and port. */
export function findKeyOrigin(key: Registry, url: URL): URL | undefined {
  return listKeyOrigins(key).find(
    ({ protocol, hostname, port }) =>
      protocol === url.protocol && port === url.port && listNames(url.hostname).includes(hostname),
  );
}

/** npm writes the slash after a scope as `%2f`, so paths are compared decoded. */
function isUnderPrefix(path: string, prefix = '/'): boolean {
  if (prefix === '/') return true;
  const decoded = unescape(path);
  // Some servers decode twice, or take `\` or `;` for the end of a segment.
  const mayClimb = unescape(decoded)
    .split(/[/\\;]/)
    .includes('..');
  return !mayClimb && `${decoded}/`.startsWith(`${unescape(prefix)}/`);
}

/** Returns the key for a URL. Of several, the one with the longest path prefix wins. */
export function findRegistryKey(keys: readonly RegistryKey[], url: URL): RegistryKey | undefined {
  return keys
    .filter((key) => findKeyOrigin(key, url) && isUnderPrefix(url.pathname, key.path_prefix))
    .toSorted((a, b) => (b.path_prefix ?? '/').length - (a.path_prefix ?? '/').length)[0];
}

/** Builds the value of a key's `Authorization` header. */
export function registryAuthorization({ username, token }: RegistryKey): string {
  return username ? basicAuthorization(`${username}:${token}`) : `Bearer ${token}`;
}

/** Lists every host that set-up may reach. */
export function listSetupHosts({ allow_hosts, setup_hosts }: Config['sandbox']): string[] {
  return [...allow_hosts, ...expandHostPreset(setup_hosts)];
}

/** Lists those of a key's origins that the hosts allow. */
export function listAllowedOrigins(key: Registry, hosts: readonly string[]): URL[] {
  return listKeyOrigins(key).filter((origin) =>
    listNames(origin.hostname).some((name) => isHostAllowed(hosts, name, portOf(origin))),
  );
}
