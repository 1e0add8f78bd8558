import { once } from 'node:events';
import { createServer } from 'node:http';
import { listenAsConfigured, nameSetting, type Config, type Stoppable } from '@codeforge/runtime';
import { checkStore, type Store } from '@codeforge/store';

async function answer(store: Store, path: string | undefined): Promise<[number, object]> {
  if (path === '/ready') return [200, { status: 'ready' }];
  if (path !== '/health')
    return [404, { error: 'Not Found', message: 'a worker serves /health and /ready' }];
  const health = await checkStore(store);
  return [health.status === 'ok' ? 200 : 503, health];
}

/** The probes of a worker that runs without a gateway. */
export async function startProbes(
  store: Store,
  config: Config,
): Promise<Stoppable & { url: string }> {
  const server = createServer((request, response) => {
    void answer(store, request.url).then(([status, body]) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body)),
    );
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
