import { once } from 'node:events';
import { createConnection, isIP, type LookupFunction } from 'node:net';
import type { Duplex } from 'node:stream';
import { Agent, ProxyAgent, fetch as undiciFetch, type Dispatcher } from 'undici';
import type { Config } from '../config/schema.ts';
import { CodeForgeError } from '../errors.ts';
import { readAuthorities } from './authorities.ts';
import { getPermittedAddresses, type Resolver } from './guard.ts';
import { openTunnel } from './tunnel.ts';

export interface Reach {
  /** It follows no redirect. */
  fetch: typeof fetch;
  /** An IPv6 host comes without brackets. */
  connect(host: string, port: number): Promise<Duplex>;
}

/** How this installation reaches the outside world. Its own two are for what the operator named. */
export interface Outbound extends Reach {
  /** For whatever a user named: it refuses private addresses. */
  guarded: Reach & {
    /** For a program that connects by itself: the addresses to hold it to, if any. */
    permit(host: string): Promise<string[] | undefined>;
  };
  /** The company proxy for a host, if it takes one. */
  proxyFor(hostname: string): string | undefined;
  /** All the authorities to trust, as PEM. Undefined where the usual ones do. */
  authorities?: string[];
}

/** Node's own fetch takes only the dispatchers of the undici that it was built with. */
function fetchThrough(choose: (hostname: string) => Promise<Dispatcher>): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, { ...init, signal: null });
    const { url, method, headers } = request;
    return undiciFetch(url, {
      method,
      headers: [...headers],
      body: request.body && (await request.bytes()),
      redirect: request.redirect === 'error' ? 'error' : 'manual',
      signal: init?.signal,
      dispatcher: await choose(new URL(url).hostname),
    });
  };
}

function lookupAmong(addresses: string[]): LookupFunction {
  return (_, __, done) =>
    done(
      null,
      addresses.map((address) => ({ address, family: isIP(address) })),
    );
}

export function createOutbound({ network }: Pick<Config, 'network'>, resolve?: Resolver): Outbound {
  const ca = network.ca_file ? readAuthorities(network.ca_file) : undefined;
  const direct = new Agent({ connect: { ca } });
  const proxied =
    network.proxy && new ProxyAgent({ uri: network.proxy, requestTls: { ca }, proxyTls: { ca } });
  const exempt = network.no_proxy.map((name) => name.toLowerCase().replace(/^\*?\./, ''));

  function proxyFor(hostname: string): string | undefined {
    const isExempt = exempt.some((name) => name === '*' || `.${hostname}`.endsWith(`.${name}`));
    return isExempt ? undefined : network.proxy;
  }

  async function permit(host: string): Promise<string[] | undefined> {
    try {
      const addresses = await getPermittedAddresses(network.allow_private, host, resolve);
      return proxyFor(host) ? undefined : addresses;
    } catch (error) {
      // Behind a proxy, often only the proxy can resolve outside names, and it has to judge them.
      const isUnknown = error instanceof CodeForgeError && error.code === 'provider_unavailable';
      if (isUnknown && proxyFor(host)) return undefined;
      throw error;
    }
  }

  async function connect(host: string, port: number, addresses?: string[]): Promise<Duplex> {
    const proxy = proxyFor(host);
    if (proxy) return openTunnel(proxy, host, port, ca);
    const socket = createConnection({
      host,
      port,
      noDelay: true,
      lookup: addresses && lookupAmong(addresses),
    });
    await once(socket, 'connect');
    return socket;
  }

  function dispatcherFor(host: string, addresses?: string[]): Dispatcher {
    // One for each request, with no connection kept, as it is tied to this answer from DNS.
    if (addresses)
      return new Agent({
        pipelining: 0,
        connect: { ca, lookup: lookupAmong(addresses), autoSelectFamily: true },
      });
    return (proxyFor(host) && proxied) || direct;
  }

  return {
    proxyFor,
    authorities: ca,
    connect: (host, port) => connect(host, port),
    fetch: fetchThrough(async (host) => dispatcherFor(host)),
    guarded: {
      permit,
      connect: async (host, port) => connect(host, port, await permit(host)),
      fetch: fetchThrough(async (host) => dispatcherFor(host, await permit(host))),
    },
  };
}
