import { setTimeout as sleep } from 'node:timers/promises';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { createProbeServer } from './probe-server.ts';

// The delay simulates a package that must be installed before it starts.
await sleep(Number(process.env.PROBE_DELAY_MS ?? 0));
await createProbeServer(process.env.PROBE_SECRET ?? '').connect(new StdioServerTransport());
// Like many real servers, this one keeps running after its input closes.
setInterval(() => undefined, 60_000);
