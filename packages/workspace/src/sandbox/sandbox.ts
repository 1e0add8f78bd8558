import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import type { Command } from '../process/run-process.ts';

export interface Mount {
  source: string;
  /** Where a confined command sees it. */
  target: string;
  writable?: boolean;
}

/** A server of the worker's that a command may reach. */
export interface Door {
  /** As the command sees it. */
  url: string;
  /** The loopback port inside, and the Unix socket outside to which it leads. */
  bridge?: { port: number; socket: string };
  close(): Promise<void>;
}

/** All that a command may reach, besides the system's own files. */
export interface Access {
  mounts: Mount[];
  doors?: Door[];
}

export interface Sandbox {
  /** False where commands run bare, with only the CLIs' own protections. */
  isConfined: boolean;
  /** The `PATH` for commands. */
  searchPath: string;
  /** The path at which a command finds a mount. */
  locate(mount: Mount): string;
  /** Makes a server listen where a command can reach it. `port` is the one it has inside. */
  openDoor(server: Server, port: number): Promise<Door>;
  wrap(command: Command, access: Access): Command;
}

/** Gives a function that closes the server with its tunnels, which Node itself would wait for. */
export function closerOf(server: Server): () => Promise<void> {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  return () =>
    new Promise((resolve) => {
      server.close(() => resolve());
      for (const socket of sockets) socket.destroy();
    });
}
