import type { IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { serveOnLoopback, type LoopbackServer } from './loopback.ts';

export interface Receiver extends LoopbackServer {
  received: { path: string; headers: IncomingHttpHeaders; body: string; status: number }[];
  /** The receiver responds to later requests with this status. */
  status: number;
}

/** Starts a server that stands in for a client's callback endpoint or a trace collector. */
export async function startReceiver(): Promise<Receiver> {
  const state: Pick<Receiver, 'received' | 'status'> = { received: [], status: 200 };
  const server = await serveOnLoopback((request, response) => {
    text(request).then(
      (body) => {
        state.received.push({
          path: request.url ?? '',
          headers: request.headers,
          body,
          status: state.status,
        });
        response.writeHead(state.status).end();
      },
      () => response.destroy(),
    );
  });
  return Object.assign(state, server);
}
