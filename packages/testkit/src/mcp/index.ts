import { fileURLToPath } from 'node:url';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { serveOnLoopback, type LoopbackServer } from '../loopback.ts';
import { createProbeServer } from './probe-server.ts';

export * from './dump-tables.ts';

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Run this script with `node`. It reads its secret from `PROBE_SECRET`. */
export const STDIO_PROBE = pathTo('stdio-main.ts');

/** `sandbox.read_only_paths` must include these paths for the stdio probe to run. */
export const STDIO_PROBE_PATHS = [
  pathTo('../..'),
  pathTo('../../../../node_modules'),
  process.execPath,
];

/**
 * The probe rejects any other `Authorization` header, and quotes the header as some real servers
 * do.
 */
export function startHttpProbe(authorization: string): Promise<LoopbackServer> {
  return serveOnLoopback((request, response) => {
    const given = request.headers.authorization;
    if (given !== authorization) return void response.writeHead(401).end(`bad key ${given}`);
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    createProbeServer(authorization.replace(/^\w+ /, ''))
      .connect(transport)
      .then(() => transport.handleRequest(request, response))
      .catch(() => response.destroy());
  });
}
