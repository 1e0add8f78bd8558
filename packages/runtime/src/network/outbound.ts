import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { getCACertificates } from 'node:tls';
import { Agent, ProxyAgent, fetch as undiciFetch } from 'undici';
import type { Config } from '../config/schema.ts';
import { nameSetting } from '../config/setting-keys.ts';
import { CodeForgeError, describeError } from '../errors.ts';
import { decodeDocument } from '../text.ts';

/** How this installation reaches the outside world. */
export interface Outbound {
  fetch: typeof fetch;
  /** The company proxy for a host, if it takes one. */
  proxyFor(hostname: string): string | undefined;
  /** All the authorities to trust, as PEM. Undefined where the usual ones do. */
  authorities?: string[];
}

function readAuthorities(path: string): string[] {
  try {
    const text = decodeDocument(readFileSync(path), path);
    const blocks = text.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
    if (!blocks) throw new Error('it holds no certificate in PEM form');
    return blocks.map((pem) => new X509Certificate(pem).toString());
  } catch (cause) {
    const message = `cannot use ${path} as ${nameSetting('network.ca_file')}: ${describeError(cause)}`;
    throw new CodeForgeError('bad_config', message, { cause });
  }
}

export function createOutbound({ network }: Pick<Config, 'network'>): Outbound {
  const ca = network.ca_file
    ? [...getCACertificates(), ...readAuthorities(network.ca_file)]
    : undefined;
  const direct = new Agent({ connect: { ca } });
  const proxied =
    network.proxy && new ProxyAgent({ uri: network.proxy, requestTls: { ca }, proxyTls: { ca } });
  const exempt = network.no_proxy.map((name) => name.toLowerCase().replace(/^\*?\./, ''));

  function proxyFor(hostname: string): string | undefined {
    const isExempt = exempt.some((name) => name === '*' || `.${hostname}`.endsWith(`.${name}`));
    return isExempt ? undefined : network.proxy;
  }

  return {
    proxyFor,
    authorities: ca,
    // Node's own fetch takes only the dispatchers of the undici that it was built with.
    async fetch(input, init) {
      const request = new Request(input, { ...init, signal: null });
      const { url, method, headers, redirect } = request;
      const body = request.body && (await request.bytes());
      const dispatcher = (proxyFor(new URL(url).hostname) && proxied) || direct;
      return undiciFetch(url, {
        method,
        headers: [...headers],
        body,
        redirect,
        signal: init?.signal,
        dispatcher,
      });
    },
  };
}
