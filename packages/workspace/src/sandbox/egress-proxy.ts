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

/** Opens a connection, and resolves once it stands. An IPv6 host comes without brackets. */
export type Connect = (host: string, port: number) => Promise<Duplex>;

export interface EgressOptions {
  allowHosts: readonly string[];
  connect: Connect;
  /** Told once of each `host:port` that is not on the list, up to a hundred of them. */
  onRefused?(address: string): void;
}

const MAX_REFUSALS_TOLD = 100;
const MAX_HOST_CHARACTERS = 255;
const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|upgrade)$/;

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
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
  // Node's own clients ignore the others without the last.
  return { ...upper, http_proxy: url, https_proxy: url, NODE_USE_ENV_PROXY: '1' };
}

/** A sandbox's only way out: an HTTP proxy to the listed hosts. Its bridge's closing ends it all. */
export function createEgressProxy(options: EgressOptions): Server {
  const told = new Set<string>();
  function tell(address: string): void {
    if (told.has(address) || told.size >= MAX_REFUSALS_TOLD) return;
    told.add(address);
    options.onRefused?.(address);
  }

  async function reach({ hostname, port: given }: URL, client: Duplex): Promise<Duplex> {
    const port = Number(given || 80);
    if (!isHostAllowed(options.allowHosts, hostname, port)) {
      tell(`${hostname.slice(0, MAX_HOST_CHARACTERS)}:${port}`);
      throw new CodeForgeError('forbidden', `${hostname}:${port} is not in allow_hosts`);
    }
    if (client.destroyed) throw new CodeForgeError('unavailable', 'the client has hung up');
    const upstream = await options.connect(hostname.replace(/^\[(.*)\]$/, '$1'), port);
    const hangUp = (): void => void upstream.destroy();
    if (client.destroyed) hangUp();
    client.once('close', hangUp);
    upstream.on('error', hangUp).once('close', () => client.off('close', hangUp));
    return upstream;
  }

  async function tunnel(request: IncomingMessage, client: Duplex, head: Buffer): Promise<void> {
    const upstream = await reach(readTarget(`http://${request.url}`), client);
    client.write('HTTP/1.1 200 Connection Established\r\n\r\n');
    upstream.write(head);
    upstream.on('error', () => client.destroy());
    client.pipe(upstream).pipe(client);
  }

  async function forward(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = readTarget(request.url ?? '');
    const upstream = await reach(url, request.socket);
    const answer = await new Promise<IncomingMessage>((resolve, reject) => {
      const outgoing = sendRequest({
        createConnection: () => upstream,
        method: request.method,
        path: url.pathname + url.search,
        // The host that was checked is the one that is asked for.
        headers: { ...endToEnd(request.headers), host: url.host },
      });
      request.pipe(outgoing.on('response', resolve).on('error', reject));
    });
    response.writeHead(answer.statusCode ?? 502, endToEnd(answer.headers));
    pipeline(answer, response, () => upstream.destroy());
  }

  const server = createServer({ noDelay: true }, (request, response) => {
    forward(request, response).catch((error: unknown) => {
      response.writeHead(statusOf(error), 'Not Forwarded').end(describeError(error));
    });
  });
  return server.on('connect', (request, client, head) => {
    client.on('error', () => client.destroy());
    tunnel(request, client, head).catch((error: unknown) => {
      // Unread, a refused connection would never close, and would keep its place at the bridge.
      client.resume();
      client.end(`HTTP/1.1 ${statusOf(error)} Not Forwarded\r\n\r\n${describeError(error)}`);
    });
  });
}

/** The proxy's port inside a sandbox. */
export const EGRESS_PORT = 17_004;

/** The other bridges, and whatever a command itself serves, are reached directly. */
export const NO_PROXY_VARIABLES = {
  NO_PROXY: '127.0.0.1,localhost',
  no_proxy: '127.0.0.1,localhost',
};
