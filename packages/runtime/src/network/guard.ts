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
 * Returns the addresses at which a user-supplied host may be reached, or undefined if any address
 * is allowed. The caller connects only to these, so a different answer from DNS later has no
 * effect.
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
