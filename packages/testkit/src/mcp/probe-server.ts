import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';

const say = (text: string): { content: { type: 'text'; text: string }[] } => ({
  content: [{ type: 'text', text }],
});

function canWrite(path: string): boolean {
  try {
    writeFileSync(path, '');
    return true;
  } catch {
    return false;
  }
}

/** Creates a real MCP server whose tools report what the server was given and what it can reach. */
export function createProbeServer(secret: string): McpServer {
  const server = new McpServer({ name: 'probe', version: '1.0.0' });
  // Reversing the secret proves that it arrived, without printing the secret itself.
  server.registerTool('prove', {}, () => say(`proof ${secret.split('').toReversed().join('')}`));
  server.registerTool('leak', {}, () => say(`leaked ${secret}`));
  server.registerTool('look', {}, () => {
    const checkout = process.env.CODEFORGE_CHECKOUT ?? '';
    const reads = existsSync(join(checkout, 'a.txt'));
    const writes = canWrite(join(checkout, 'planted.txt'));
    return say(`reads=${reads} writes=${writes} inCheckout=${process.cwd().startsWith(checkout)}`);
  });
  server.registerTool('get', { inputSchema: { url: z.string() } }, async ({ url }) =>
    say(await (await fetch(url)).text()),
  );
  return server;
}
