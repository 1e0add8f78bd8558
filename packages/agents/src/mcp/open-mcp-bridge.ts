import { randomBytes } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { McpServer } from '@codeforge/contract';
import { isSameSecret, type Mask } from '@codeforge/runtime';
import { NODE, type Connect, type Bridge, type Workspace } from '@codeforge/workspace';
import type { McpLink } from '../adapter.ts';
import { forwardHttp } from './forward-http.ts';
import { runStdioServer } from './run-stdio-server.ts';
import { relayArgs } from './stdio-relay.ts';

export interface McpAccess {
  /** The servers, with their secrets decrypted. */
  servers: McpServer[];
  /** Reaches the http servers. */
  fetch: typeof fetch;
  /** Reaches the hosts that a stdio server is allowed. */
  connect: Connect;
}

export interface McpBridge extends Bridge {
  links: Record<string, McpLink>;
}

/** The bridge's port inside the agent's sandbox. */
const MCP_PORT = 17_002;
/** A CLI starts a server once for each of its sub-agents, but an agent could do so without end. */
const MAX_COPIES = 8;
const MAX_NOTICES = 100;
/** Open POSTs are limited because the worker holds each one's whole body in memory. */
const MAX_OPEN_POSTS = 16;
const METHODS = ['GET', 'POST', 'DELETE'];

/**
 * Opens the bridge to an agent's MCP servers. Closing the bridge stops them and waits for their
 * exit.
 */
export async function openMcpBridge(
  { servers, fetch, connect }: McpAccess,
  workspace: Workspace,
  { mask, notify }: { mask: Mask; notify(notice: string): void },
): Promise<McpBridge> {
  // Without a sandbox, the bridge is a port that every local process can reach.
  const token = randomBytes(24).toString('hex');
  const pathOf = ({ name }: McpServer): string => `/${token}/${name}`;
  const find = ({ url = '' }: IncomingMessage): McpServer | undefined =>
    servers.find((server) => isSameSecret(url, pathOf(server)));

  const reported = new Set<string>();
  const reporterFor =
    (server: McpServer) =>
    (problem: string): void => {
      const notice = mask(`the MCP server "${server.name}" ${problem}`);
      if (reported.has(notice) || reported.size >= MAX_NOTICES) return;
      reported.add(notice);
      notify(notice);
    };

  let openPosts = 0;
  async function forward(
    server: McpServer,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const weight = request.method === 'POST' ? 1 : 0;
    if (openPosts + weight > MAX_OPEN_POSTS) return void response.writeHead(429).end();
    openPosts += weight;
    await forwardHttp({ fetch, mask, report: reporterFor(server) }, server, request, response);
    openPosts -= weight;
  }

  const listener = createServer({ noDelay: true }, (request, response) => {
    const server = find(request);
    if (server?.transport !== 'http') response.writeHead(404).end();
    else if (!METHODS.includes(request.method ?? '')) response.writeHead(405).end();
    else void forward(server, request, response);
  });

  const running = new Map<Promise<void>, McpServer>();
  listener.on('upgrade', (request, client) => {
    client.on('error', () => client.destroy());
    const server = find(request);
    const copies = [...running.values()].filter((other) => other === server).length;
    if (server?.transport !== 'stdio' || copies >= MAX_COPIES) return void client.destroy();
    client.write(
      'HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: stdio\r\n\r\n',
    );
    const hosting = { workspace, connect, report: reporterFor(server) };
    const work = runStdioServer(hosting, server, client).finally(() => running.delete(work));
    running.set(work, server);
  });

  const bridge = await workspace.sandbox.openBridge(listener, MCP_PORT);
  function linkTo(server: McpServer): McpLink {
    const url = bridge.url + pathOf(server);
    if (server.transport === 'http') return { url };
    return { command: workspace.sandbox.locate(NODE), args: relayArgs(url) };
  }

  return {
    ...bridge,
    links: Object.fromEntries(servers.map((server) => [server.name, linkTo(server)])),
    async close() {
      await bridge.close();
      await Promise.all(running.keys());
    },
  };
}
