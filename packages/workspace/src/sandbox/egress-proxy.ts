import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import {
  CodeForgeError,
  describeError,
  findKeyOrigin,
  isHostAllowed,
  portOf,
  type RegistryKey,
} from '@codeforge/runtime';
import type { RegistryAuthority } from './registry-authority.ts';
import { peekScheme, serveRegistryTunnel, withoutBrackets } from './registry-tunnel.ts';
import { answerWithError, relayRequest, statusOf } from './relay-request.ts';

/** Opens a connection, and resolves once it is established. An IPv6 host has no brackets. */
export type Connect = (host: string, port: number) => Promise<Duplex>;

export interface EgressOptions {
  allowHosts: readonly string[];
  connect: Connect;
  /** The keys that the proxy adds to reads. A key opens no host that `allowHosts` lacks. */
  registries?: { keys: readonly RegistryKey[]; authority: RegistryAuthority };
  /** Is called once for each refused `host:port`, for up to a hundred addresses. */
  onRefused?(address: string): void;
}

export interface EgressProxy extends Server {
  /** Replaces the rules, and ends the connections that the new ones forbid. */
  narrow(options: EgressOptions): void;
}

const MAX_REPORTED_REFUSALS = 100;
const MAX_HOST_CHARACTERS = 255;
const ESTABLISHED = 'HTTP/1.1 200 Connection Established\r\n\r\n';

function readTarget(text: string): URL {
  const url = URL.parse(text);
  if (url?.protocol === 'http:') return url;
  throw new CodeForgeError('invalid_input', 'this is a proxy; send CONNECT or a full http URL');
}

function splice(client: Duplex, upstream: Duplex): void {
  upstream.on('error', () => client.destroy());
  client.pipe(upstream).pipe(client);
}

/** The variables that send a command's requests to the proxy at a bridge. */
export function proxyVariables(url: string): Record<string, string> {
  const upper = { HTTP_PROXY: url, HTTPS_PROXY: url };
  // Node's own clients ignore the proxy variables unless `NODE_USE_ENV_PROXY` is set.
  return { ...upper, http_proxy: url, https_proxy: url, NODE_USE_ENV_PROXY: '1' };
}

/**
 * Creates the HTTP proxy through which a sandbox reaches the allowed hosts. Closing the proxy's
 * bridge ends every connection.
 */
export function createEgressProxy(initial: EgressOptions): EgressProxy {
  let options = initial;
  const listKeys = (): readonly RegistryKey[] => options.registries?.keys ?? [];
  const isAllowed = (url: URL): boolean =>
    isHostAllowed(options.allowHosts, url.hostname, portOf(url));

  const reported = new Set<string>();
  function requireAllowed(url: URL): void {
    if (isAllowed(url)) return;
    const address = `${url.hostname.slice(0, MAX_HOST_CHARACTERS)}:${portOf(url)}`;
    if (!reported.has(address) && reported.size < MAX_REPORTED_REFUSALS) {
      reported.add(address);
      options.onRefused?.(address);
    }
    throw new CodeForgeError('forbidden', `${address} is not in allow_hosts`);
  }

  /** The open tunnels and the unfinished answers, with their targets. */
  const open = new Map<Duplex | ServerResponse, URL>();
  function admit(client: Duplex | ServerResponse, url: URL): void {
    requireAllowed(url);
    open.set(client, url);
    client.once('close', () => open.delete(client));
  }

  async function connectUpstream(url: URL, client: Duplex): Promise<Duplex> {
    if (client.destroyed) throw new CodeForgeError('unavailable', 'the client has hung up');
    const upstream = await options.connect(withoutBrackets(url.hostname), portOf(url));
    const hangUp = (): void => void upstream.destroy();
    if (client.destroyed) hangUp();
    client.once('close', hangUp);
    upstream.on('error', hangUp).once('close', () => client.off('close', hangUp));
    return upstream;
  }

  /** Returns the registry that a tunnel leads to, if a key may be sent there by this scheme. */
  function findRegistry(scheme: string, target: URL): URL | undefined {
    const url = new URL(`${scheme}://${target.hostname}:${portOf(target)}`);
    return listKeys()
      .map((key) => findKeyOrigin(key, url))
      .find(Boolean);
  }

  async function tunnel(request: IncomingMessage, client: Duplex, head: Buffer): Promise<void> {
    const target = readTarget(`http://${request.url}`);
    admit(client, target);
    client.unshift(head);
    const connect = (): Promise<Duplex> => connectUpstream(target, client);
    const authority = options.registries?.authority;
    if (!authority || !['https', 'http'].some((scheme) => findRegistry(scheme, target))) {
      const upstream = await connect();
      client.write(ESTABLISHED);
      return splice(client, upstream);
    }
    client.write(ESTABLISHED);
    const origin = findRegistry(await peekScheme(client), target);
    if (origin) await serveRegistryTunnel(client, { origin, authority, listKeys, connect });
    else splice(client, await connect());
  }

  async function forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = readTarget(request.url ?? '');
    admit(response, url);
    const upstream = await connectUpstream(url, request.socket);
    await relayRequest(request, response, url, listKeys(), {
      createConnection: () => upstream,
    }).finally(() => upstream.destroy());
  }

  const server = createServer({ noDelay: true }, (request, response) => {
    forward(request, response).catch((error: unknown) => answerWithError(response, error));
  });
  server.on('connect', (request, client, head) => {
    client.on('error', () => client.destroy());
    tunnel(request, client, head).catch((error: unknown) => {
      // Drain the refused connection, or it would never close and would count against the bridge's
      // limit.
      client.resume();
      client.end(`HTTP/1.1 ${statusOf(error)} Not Forwarded\r\n\r\n${describeError(error)}`);
    });
  });
  function narrow(narrower: EgressOptions): void {
    options = narrower;
    reported.clear();
    for (const [client, url] of open) if (!isAllowed(url)) client.destroy();
  }
  return Object.assign(server, { narrow });
}

/** The proxy's port inside a sandbox. */
export const EGRESS_PORT = 17_004;

/** The other bridges, and whatever a command itself serves, are reached directly. */
export const NO_PROXY_VARIABLES = {
  NO_PROXY: '127.0.0.1,localhost',
  no_proxy: '127.0.0.1,localhost',
};
