import { once } from 'node:events';
import { Agent, createServer } from 'node:http';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { TLSSocket, connect as connectTls } from 'node:tls';
import { CodeForgeError, describeError, type RegistryKey } from '@codeforge/runtime';
import { limitConnections } from './limit-connections.ts';
import type { RegistryAuthority } from './registry-authority.ts';
import { answerWithError, relayRequest } from './relay-request.ts';

const TLS_HANDSHAKE = 0x16;

export interface RegistryTunnel {
  /** The registry, as its key spells it. */
  origin: URL;
  authority: RegistryAuthority;
  /** Is asked at each request, because the rules may be narrowed while the tunnel is open. */
  listKeys(): readonly RegistryKey[];
  connect(): Promise<Duplex>;
}

export function withoutBrackets(hostname: string): string {
  return hostname.replace(/^\[(.*)\]$/, '$1');
}

/** Tells from a tunnel's first byte, which stays unread, what its client speaks. */
export async function peekScheme(client: Duplex): Promise<'http' | 'https'> {
  if (client.readableLength === 0) await once(client, 'readable');
  const first: unknown = client.read();
  if (!Buffer.isBuffer(first)) throw new CodeForgeError('unavailable', 'the client has hung up');
  client.unshift(first);
  return first[0] === TLS_HANDSHAKE ? 'https' : 'http';
}

async function connectVerified(tunnel: RegistryTunnel): Promise<Duplex> {
  const { origin, authority } = tunnel;
  const socket = await tunnel.connect();
  if (origin.protocol === 'http:') return socket;
  const host = withoutBrackets(origin.hostname);
  const secure = connectTls({
    socket,
    host,
    servername: isIP(host) ? undefined : host,
    secureContext: authority.upstream,
    // Without this, `NODE_TLS_REJECT_UNAUTHORIZED` could turn the check off.
    rejectUnauthorized: true,
  });
  await once(secure, 'secureConnect').catch((cause: unknown) => {
    socket.destroy();
    const message = `no trusted TLS connection to ${origin.host} (${describeError(cause)}); see network.ca_file`;
    throw new CodeForgeError('provider_unavailable', message);
  });
  return secure;
}

/** Keeps the connection to the registry open between requests. */
class RegistryAgent extends Agent {
  readonly #tunnel: RegistryTunnel;

  constructor(tunnel: RegistryTunnel) {
    super({ keepAlive: true });
    this.#tunnel = tunnel;
  }

  override createConnection(
    _: unknown,
    done: (error: Error | null, socket?: Duplex) => void,
  ): undefined {
    connectVerified(this.#tunnel).then((socket) => done(null, socket), done);
  }
}

/** Answers a tunnel to a registry in the registry's place, so that reads can be given its key. */
export async function serveRegistryTunnel(client: Duplex, tunnel: RegistryTunnel): Promise<void> {
  const { origin, authority } = tunnel;
  const agent = new RegistryAgent(tunnel);
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    const url = request.url?.startsWith('/') && URL.parse(origin.origin + request.url);
    const relayed = url
      ? relayRequest(request, response, url, tunnel.listKeys(), { agent })
      : Promise.reject(new CodeForgeError('invalid_input', 'inside a tunnel, send only a path'));
    relayed.catch((error: unknown) => answerWithError(response, error));
  });
  limitConnections(server);
  client.once('close', () => agent.destroy());
  if (origin.protocol === 'http:') return void server.emit('connection', client);

  const secureContext = await authority.getCertificate(withoutBrackets(origin.hostname));
  if (client.destroyed) return;
  const secure = new TLSSocket(client, {
    isServer: true,
    secureContext,
    ALPNProtocols: ['http/1.1'],
  });
  server.emit('connection', secure);
}
