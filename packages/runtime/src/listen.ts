import { once } from 'node:events';
import { createServer, type Server } from 'node:net';
import { CodeForgeError, describeError } from './errors.ts';

/** Starts listening, and returns the port. If `port` is 0, the system chooses one. */
export async function listen(server: Server, host: string, port = 0): Promise<number> {
  await once(server.listen(port, host), 'listening');
  const address = server.address();
  return typeof address === 'object' && address ? address.port : port;
}

/** Listens on a port that the operator chose, and returns the URL. */
export async function listenAsConfigured(
  server: Server,
  { host, port, setting }: { host: string; port: number; setting: string },
): Promise<string> {
  try {
    const bound = await listen(server, host, port);
    return `http://${host.includes(':') ? `[${host}]` : host}:${bound}`;
  } catch (cause) {
    const message = `cannot listen on ${host}:${port} (${describeError(cause)}); change ${setting}`;
    throw new CodeForgeError('bad_config', message, { cause });
  }
}

export async function findFreePort(): Promise<number> {
  const server = createServer();
  const port = await listen(server, '127.0.0.1');
  await once(server.close(), 'close');
  return port;
}
