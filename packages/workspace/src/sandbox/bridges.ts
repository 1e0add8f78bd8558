import { once } from 'node:events';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import type { Server } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { guardDoor } from './guard-door.ts';
import type { Bridge } from './launcher.ts';
import type { Access, Door, Mount } from './sandbox.ts';

/** A command has no right to listen on a lower one. */
const FIRST_FREE_PORT = 1024;

const socketTarget = (port: number): string => `/run/codeforge/${port}.sock`;

export async function openSocketDoor(server: Server, port: number): Promise<Door> {
  // A socket's path may be about 100 bytes long, which the data folder's could exceed.
  const dir = await mkdtemp(join(tmpdir(), 'codeforge-'));
  const socket = join(dir, 'door');
  const closeServer = guardDoor(server);
  await once(server.listen(socket), 'listening');
  // The command may be another user. Its private folder keeps the host's users out.
  await chmod(socket, 0o666);
  return {
    url: `http://127.0.0.1:${port}`,
    bridge: { port, socket },
    async close() {
      await closeServer();
      await rm(dir, { recursive: true, force: true });
    },
  };
}

/** Clients use no proxy for loopback, so an allowed port of the host's gets the same one inside. */
function loopbackBridges(allowHosts: string[], egressPort: number): Bridge[] {
  return allowHosts.flatMap((address) => {
    const port = Number(/^(?:127\.0\.0\.1|localhost):(\d+)$/.exec(address)?.[1]);
    const isUsable = port >= FIRST_FREE_PORT && port < 2 ** 16;
    return isUsable ? [{ port, socket: socketTarget(egressPort), tunnelTo: address }] : [];
  });
}

/** The ports that lead out of a sandbox, and the sockets to mount for them. */
export function planBridges(
  { doors = [], egress }: Access,
  allowHosts: string[],
): { bridges: Bridge[]; sockets: Mount[] } {
  const outside = doors.flatMap((door) => door.bridge ?? []);
  const bridges = [
    ...outside.map(({ port }) => ({ port, socket: socketTarget(port) })),
    ...(egress?.bridge ? loopbackBridges(allowHosts, egress.bridge.port) : []),
  ];
  return {
    bridges: bridges.filter((one) => one === bridges.find(({ port }) => port === one.port)),
    sockets: outside.map(({ port, socket }) => ({ source: socket, target: socketTarget(port) })),
  };
}
