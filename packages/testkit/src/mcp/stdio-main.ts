import { setTimeout as sleep } from 'node:timers/promises';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { createProbeServer } from './probe-server.ts';

// As slow to start as a package that must first be installed.
await sleep(Number(process.env.PROBE_DELAY_MS ?? 0));
await createProbeServer(process.env.PROBE_SECRET ?? '').connect(new StdioServerTransport());
// Like many real servers, it does not end when its input does.
setInterval(() => undefined, 60_000);
