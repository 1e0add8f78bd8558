import type { Server } from 'node:http';
import type { Socket } from 'node:net';

/** This limit is above the number of connections that a package manager opens at once. */
export const MAX_CONNECTIONS = 256;
/** Real clients wait for each response, but Node would accept any number of pipelined requests. */
const MAX_PIPELINED_REQUESTS = 4;

/**
 * Limits the connections and requests that a command can keep open at a bridge. Returns a function
 * that closes the server and its tunnels, which `server.close` alone would wait for.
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
