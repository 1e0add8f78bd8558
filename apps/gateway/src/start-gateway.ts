import { once, setMaxListeners } from 'node:events';
import { createServer } from 'node:http';
import { listenAsConfigured, nameSetting, pause, type Stoppable } from '@codeforge/runtime';
import { createApp, type GatewayDeps } from './create-app.ts';

/**
 * The timeout is longer than a load balancer's usual 60 s, so that the balancer never reuses a
 * connection as we close it.
 */
const KEEP_ALIVE_MS = 65_000;

const IDLE_SWEEP_MS = 50;

export interface Gateway extends Stoppable {
  url: string;
}

export async function startGateway(deps: GatewayDeps): Promise<Gateway> {
  const { host, port, drain_seconds, finish_seconds } = deps.config.server;
  const draining = new AbortController();
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS },
    createApp(deps, { draining: draining.signal, closing: closing.signal }),
  );

  const url = await listenAsConfigured(server, { host, port, setting: nameSetting('server.port') });

  return {
    url,
    async stop() {
      draining.abort();
      await pause(drain_seconds * 1000);
      closing.abort();
      // `close` ends only the connections that are idle at that moment.
      const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
      const cutOff = setTimeout(() => server.closeAllConnections(), finish_seconds * 1000);
      await once(server.close(), 'close');
      clearInterval(sweep);
      clearTimeout(cutOff);
    },
  };
}
