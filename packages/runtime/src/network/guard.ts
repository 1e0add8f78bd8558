import { lookup } from 'node:dns/promises';
import { nameSetting } from '../config/setting-keys.ts';
import { CodeForgeError, describeError } from '../errors.ts';
import { isAddress, isAllowed, isPrivateAddress } from './address-rules.ts';

export type Resolver = (host: string) => Promise<string[]>;

const resolveByDns: Resolver = async (host) =>
  (await lookup(host, { all: true })).map(({ address }) => address);

export function privateAddressProblem(host: string): string {
  return `${host} is a private address; an operator can allow it in ${nameSetting('network.allow_private')}`;
}

/**
 * The addresses at which a host that a user named may be reached. The caller connects to these and
 * to no other, so a second answer from DNS changes nothing. Undefined means at any.
 */
export async function getPermittedAddresses(
  rules: readonly string[],
  host: string,
  resolve = resolveByDns,
): Promise<string[] | undefined> {
  if (isAllowed(rules, host)) return undefined;
  const addresses = isAddress(host)
    ? [host.replace(/^\[(.*)\]$/, '$1')]
    : await resolve(host).catch((cause: unknown) => {
        throw new CodeForgeError(
          'provider_unavailable',
          `cannot find ${host}: ${describeError(cause)}`,
        );
      });
  const permitted = addresses.filter(
    (address) => !isPrivateAddress(address) || isAllowed(rules, address),
  );
  if (permitted.length === 0) throw new CodeForgeError('forbidden', privateAddressProblem(host));
  return permitted;
}
