import { once } from 'node:events';
import { createConnection, isIP, type LookupFunction } from 'node:net';
import type { Duplex } from 'node:stream';
import { Agent, ProxyAgent, fetch as undiciFetch, type Dispatcher } from 'undici';
import type { Config } from '../config/schema.ts';
import { CodeForgeError } from '../errors.ts';
import { readAuthorities } from './authorities.ts';
import { getPermittedAddresses, type Resolver } from './guard.ts';
import { openTunnel } from './tunnel.ts';

export interface OutboundInit extends RequestInit {
  /** If true, only the signal ends a silent request. Otherwise undici does, after five minutes. */
  hasOwnTimeout?: boolean;
}

export interface Connector {
  /** This fetch does not follow redirects. */
  fetch: typeof fetch;
  /** Pass an IPv6 host without brackets. */
  connect(host: string, port: number): Promise<Duplex>;
}

/**
 * Makes this installation's outbound connections. Use the top-level `fetch` and `connect` only for
 * hosts that the operator configured.
 */
export interface Outbound extends Connector {
  /** Use these for any host that a user supplied. They reject private addresses. */
  guarded: Connector & {
    /**
     * Returns the addresses to which a program that makes its own connections must be restricted,
     * if any.
     */
    permit(host: string): Promise<string[] | undefined>;
  };
  /** Returns the HTTP proxy to use for a host, if there is one. */
  proxyFor(hostname: string): string | undefined;
  /**
   * All the certificate authorities to trust, as PEM. This is undefined if the defaults are enough.
   */
  authorities?: string[];
}

const withoutTimeouts: Dispatcher.DispatcherComposeInterceptor = (dispatch) => (options, handler) =>
  dispatch({ ...options, headersTimeout: 0, bodyTimeout: 0 }, handler);

/**
 * We use undici's fetch because Node's accepts only dispatchers from its bundled version of undici.
 */
function fetchThrough(choose: (hostname: string) => Promise<Dispatcher>): typeof fetch {
  return async (input, init?: OutboundInit) => {
    const request = new Request(input, { ...init, signal: null });
    const { url, method, headers } = request;
    const dispatcher = await choose(new URL(url).hostname);
    return undiciFetch(url, {
      method,
      headers: [...headers],
      body: request.body && (await request.bytes()),
      redirect: request.redirect === 'error' ? 'error' : 'manual',
      signal: init?.signal,
      dispatcher: init?.hasOwnTimeout ? dispatcher.compose(withoutTimeouts) : dispatcher,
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
      // Often only the proxy can resolve outside names. The proxy must then decide whether to allow
      // them.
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
    // Each request gets its own agent and keeps no connection open, because the agent is tied to
    // this DNS answer.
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
