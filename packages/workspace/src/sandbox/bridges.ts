import { once } from 'node:events';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import type { Server } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { limitConnections } from './limit-connections.ts';
import type { PortForward } from './launcher.ts';
import type { SandboxAccess, Bridge, Mount } from './sandbox.ts';

/** A sandboxed command may not listen on a lower port. */
const FIRST_UNPRIVILEGED_PORT = 1024;

const socketTarget = (port: number): string => `/run/codeforge/${port}.sock`;

export async function openSocketBridge(server: Server, port: number): Promise<Bridge> {
  // The socket is not in the data folder, because a socket's path is limited to about 100 bytes.
  const dir = await mkdtemp(join(tmpdir(), 'codeforge-'));
  const socket = join(dir, 'bridge');
  const closeServer = limitConnections(server);
  await once(server.listen(socket), 'listening');
  // The command may run as another user. The socket's private folder keeps the host's users out.
  await chmod(socket, 0o666);
  return {
    url: `http://127.0.0.1:${port}`,
    forward: { port, socket },
    async close() {
      await closeServer();
      await rm(dir, { recursive: true, force: true });
    },
  };
}

/**
 * Clients bypass proxies for loopback, so each allowed host port is forwarded to the same port
 * inside.
 */
function loopbackForwards(allowHosts: readonly string[], egressPort: number): PortForward[] {
  return allowHosts.flatMap((address) => {
    const port = Number(/^(?:127\.0\.0\.1|localhost):(\d+)$/.exec(address)?.[1]);
    const isUsable = port >= FIRST_UNPRIVILEGED_PORT && port < 2 ** 16;
    return isUsable ? [{ port, socket: socketTarget(egressPort), tunnelTo: address }] : [];
  });
}

/** Lists the ports that lead out of a sandbox, and the sockets to mount for them. */
export function planPortForwards({ bridges = [], egress }: SandboxAccess): {
  forwards: PortForward[];
  sockets: Mount[];
} {
  const outside = bridges.flatMap((bridge) => bridge.forward ?? []);
  const forwards = [
    ...outside.map(({ port }) => ({ port, socket: socketTarget(port) })),
    ...(egress?.forward ? loopbackForwards(egress.allowHosts, egress.forward.port) : []),
  ];
  return {
    forwards: forwards.filter((one) => one === forwards.find(({ port }) => port === one.port)),
    sockets: outside.map(({ port, socket }) => ({ source: socket, target: socketTarget(port) })),
  };
}
