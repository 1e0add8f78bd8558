import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import {
  listenAsConfigured,
  nameSetting,
  type ProcessDeps,
  type Stoppable,
} from '@codeforge/runtime';
import { checkStore, reportMetrics, type Store } from '@codeforge/store';

export type Readiness =
  { status: 'starting' | 'ready' | 'shutting_down' } | { status: 'worker_out'; reason: string };

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

/** Serves the health probes and metrics of a worker that runs without a gateway. */
export async function startProbes(
  store: Store,
  { config, metrics }: Pick<ProcessDeps, 'config' | 'metrics'>,
  getReadiness: () => Readiness,
): Promise<Stoppable & { url: string }> {
  async function answer(path: string | undefined, response: ServerResponse): Promise<void> {
    if (path === '/ready') {
      const readiness = getReadiness();
      sendJson(response, readiness.status === 'ready' ? 200 : 503, readiness);
    } else if (path === '/live') {
      // A worker that is out must not be restarted, since it may hold runs and returns by itself.
      const { status } = getReadiness();
      sendJson(response, status === 'starting' ? 503 : 200, { status });
    } else if (path === '/health') {
      const health = await checkStore(store);
      sendJson(response, health.status === 'ok' ? 200 : 503, health);
    } else if (path === '/metrics') {
      const text = await reportMetrics(store, metrics);
      response.writeHead(200, { 'content-type': metrics.registry.contentType }).end(text);
    } else {
      sendJson(response, 404, {
        error: 'Not Found',
        message: 'a worker serves /health, /live, /ready and /metrics',
      });
    }
  }

  const server = createServer(({ url }, response) => {
    answer(url?.split('?')[0], response).catch(() => response.destroy());
  });
  const address = { host: config.server.host, port: config.workers.port };
  return {
    url: await listenAsConfigured(server, { ...address, setting: nameSetting('workers.port') }),
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
