import { devNull } from 'node:os';
import { resolve } from 'node:path';
import { VERSION } from '@codeforge/runtime/basics';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { workingDirectory } from '../local/working-directory.ts';
import { connectClient, type ServerOptions } from '../remote/connect-client.ts';
import { watchInterrupt } from '../terminal/interrupt.ts';
import { hint } from '../terminal/print.ts';
import { addRetryTools } from './retry-tools.ts';
import { addReviewTool } from './review-tool.ts';
import { addTaskTools } from './task-tools.ts';

/**
 * Serves MCP until the client disconnects. Nothing but the protocol may write to standard output.
 */
export async function serveMcp(options: ServerOptions): Promise<void> {
  const cwd = workingDirectory();
  // The path is made absolute now, so that it cannot resolve to a file in a folder that a later
  // call asks to review.
  process.env.CODEFORGE_CONFIG = resolve(cwd, process.env.CODEFORGE_CONFIG || devNull);

  const server = new McpServer({ name: 'codeforge', version: VERSION });
  const running = new Set<Promise<unknown>>();
  addReviewTool(server, cwd, running);
  addTaskTools(server, () => connectClient(options));
  addRetryTools(server, () => connectClient(options));

  const ended = Promise.withResolvers<unknown>();
  watchInterrupt().addEventListener('abort', ended.resolve);
  process.stdin.once('end', ended.resolve).once('close', ended.resolve);
  await server.connect(new StdioServerTransport());
  if (process.stdin.isTTY) hint('This is an MCP server, for an agent to start. See --help.');
  await ended.promise;
  // Closing the server aborts the calls in progress.
  await server.close();
  await Promise.all(running);
}
