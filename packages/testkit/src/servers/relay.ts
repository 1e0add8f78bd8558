import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { listen, type Stoppable } from '@codeforge/runtime';

/** A TCP relay on loopback, which stands for a name or an address that a failover moves. */
export interface Relay extends Stoppable {
  /** The server's URL with the relay's port. */
  url: string;
  /** Sends new connections to another server. Open connections stay where they are. */
  pointAt(url: string): void;
  /** Lets the server carry out the next message that contains `text`, and cuts off its answer. */
  loseAnswerTo(text: string): void;
  readonly lostAnswers: number;
}

export async function startRelay(serverUrl: string): Promise<Relay> {
  const sockets = new Set<Socket>();
  let target = new URL(serverUrl);
  let doomedText: string | undefined;
  let lostAnswers = 0;

  const relay = createServer({ noDelay: true }, (client) => {
    const server = connect({ port: Number(target.port), host: '127.0.0.1', noDelay: true });
    for (const side of [client, server]) {
      sockets.add(side);
      side.on('error', () => undefined);
      side.on('close', () => {
        sockets.delete(side);
        client.end();
        server.end();
      });
    }
    client.on('data', (chunk: Buffer) => {
      if (!doomedText || !chunk.includes(doomedText)) return;
      doomedText = undefined;
      server.unpipe(client).once('data', () => {
        lostAnswers++;
        client.destroy();
      });
      server.resume();
    });
    client.pipe(server).pipe(client);
  });
  const port = await listen(relay, '127.0.0.1');

  return {
    url: Object.assign(new URL(serverUrl), { port }).href,
    pointAt: (url) => void (target = new URL(url)),
    loseAnswerTo: (text) => void (doomedText = text),
    get lostAnswers() {
      return lostAnswers;
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      await once(relay.close(), 'close');
    },
  };
}
