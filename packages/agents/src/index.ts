export type { AgentRequest } from './adapter.ts';
export * from './conversation.ts';
export * from './find-cli.ts';
export { listMcpSecrets } from './mcp/mcp-secrets.ts';
export * from './probe-cli.ts';
export type * from './proxy/breaker.ts';
export * from './proxy/meter.ts';
export * from './proxy/prices.ts';
export * from './run-agent.ts';
