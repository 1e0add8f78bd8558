import type { Server } from 'node:http';
import type { Socket } from 'node:net';

/** Above what a package manager opens at once. */
export const MAX_CONNECTIONS = 256;
/** Clients wait for one answer before they ask again. Node would take any number at once. */
const MAX_PIPELINED_REQUESTS = 4;

/**
 * Bounds what a command can make the worker hold at a bridge. It gives a function that closes the
 * server with its tunnels, which Node itself would wait for.
 */
export function limitConnections(server: Server): () => Promise<void> {
  const unanswered = new Map<Socket, { count: number }>();
  server.maxConnections = MAX_CONNECTIONS;
  server.on('connection', (socket) => {
    unanswered.set(socket, { count: 0 });
    socket.once('close', () => unanswered.delete(socket));
  });
  server.prependListener('request', ({ socket }, response) => {
    const requests = unanswered.get(socket);
    if (!requests || ++requests.count > MAX_PIPELINED_REQUESTS) socket.destroy();
    else response.once('close', () => requests.count--);
  });
  return () =>
    new Promise((resolve) => {
      server.close(() => resolve());
      for (const socket of unanswered.keys()) socket.destroy();
    });
}
