import { createServer, type RequestListener } from 'node:http';
import { listen } from '@codeforge/runtime';

export interface LoopbackServer {
  url: string;
  close(): Promise<void>;
}

export async function serveOnLoopback(listener: RequestListener): Promise<LoopbackServer> {
  // Without this, the server would close an idle connection while a test computes for several
  // seconds.
  const server = createServer({ keepAliveTimeout: 0 }, listener);
  const port = await listen(server, '127.0.0.1');
  return {
    url: `http://127.0.0.1:${port}`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
