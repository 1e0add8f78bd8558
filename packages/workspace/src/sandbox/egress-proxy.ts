import {
  createServer,
  request as sendRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from 'node:http';
import { pipeline, type Duplex } from 'node:stream';
import { CodeForgeError, describeError } from '@codeforge/runtime';
import { isHostAllowed } from './allow-list.ts';

/** Opens a connection, and resolves once it is established. An IPv6 host has no brackets. */
export type Connect = (host: string, port: number) => Promise<Duplex>;

export interface EgressOptions {
  allowHosts: readonly string[];
  connect: Connect;
  /** Is called once for each refused `host:port`, for up to a hundred addresses. */
  onRefused?(address: string): void;
}

export interface EgressProxy extends Server {
  /** Replaces the rules, and ends the connections that the new ones forbid. */
  narrow(options: EgressOptions): void;
}

const MAX_REPORTED_REFUSALS = 100;
const MAX_HOST_CHARACTERS = 255;
const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|upgrade)$/;

function withoutHopByHop(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_BY_HOP.test(name)));
}

function statusOf(error: unknown): number {
  if (!(error instanceof CodeForgeError)) return 502;
  return error.code === 'invalid_input' ? 400 : error.code === 'forbidden' ? 403 : 502;
}

function readTarget(text: string): URL {
  const url = URL.parse(text);
  if (url?.protocol === 'http:') return url;
  throw new CodeForgeError('invalid_input', 'this is a proxy; send CONNECT or a full http URL');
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
  const connections = new Set<{ hostname: string; port: number; end(): void }>();
  const reported = new Set<string>();
  function reportRefusal(address: string): void {
    if (reported.has(address) || reported.size >= MAX_REPORTED_REFUSALS) return;
    reported.add(address);
    options.onRefused?.(address);
  }

  async function connectUpstream({ hostname, port: given }: URL, client: Duplex): Promise<Duplex> {
    const port = Number(given || 80);
    if (!isHostAllowed(options.allowHosts, hostname, port)) {
      reportRefusal(`${hostname.slice(0, MAX_HOST_CHARACTERS)}:${port}`);
      throw new CodeForgeError('forbidden', `${hostname}:${port} is not in allow_hosts`);
    }
    if (client.destroyed) throw new CodeForgeError('unavailable', 'the client has hung up');
    const connection = { hostname, port, end: () => void client.destroy() };
    connections.add(connection);
    const upstream = await options
      .connect(hostname.replace(/^\[(.*)\]$/, '$1'), port)
      .catch((error: unknown) => {
        connections.delete(connection);
        throw error;
      });
    upstream.once('close', () => connections.delete(connection));
    const hangUp = (): void => void upstream.destroy();
    if (client.destroyed) hangUp();
    client.once('close', hangUp);
    upstream.on('error', hangUp).once('close', () => client.off('close', hangUp));
    return upstream;
  }

  async function tunnel(request: IncomingMessage, client: Duplex, head: Buffer): Promise<void> {
    const upstream = await connectUpstream(readTarget(`http://${request.url}`), client);
    client.write('HTTP/1.1 200 Connection Established\r\n\r\n');
    upstream.write(head);
    upstream.on('error', () => client.destroy());
    client.pipe(upstream).pipe(client);
  }

  async function forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = readTarget(request.url ?? '');
    const upstream = await connectUpstream(url, request.socket);
    const answer = await new Promise<IncomingMessage>((resolve, reject) => {
      const outgoing = sendRequest({
        createConnection: () => upstream,
        method: request.method,
        path: url.pathname + url.search,
        // Overwrite the Host header, so that the request goes to the host that was checked.
        headers: { ...withoutHopByHop(request.headers), host: url.host },
      });
      request.pipe(outgoing.on('response', resolve).on('error', reject));
    });
    response.writeHead(answer.statusCode ?? 502, withoutHopByHop(answer.headers));
    pipeline(answer, response, () => upstream.destroy());
  }

  const server = createServer({ noDelay: true }, (request, response) => {
    forward(request, response).catch((error: unknown) => {
      response.writeHead(statusOf(error), 'Not Forwarded').end(describeError(error));
    });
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
    for (const connection of connections) {
      if (!isHostAllowed(options.allowHosts, connection.hostname, connection.port))
        connection.end();
    }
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
