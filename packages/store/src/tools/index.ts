export * from './mcp-servers.ts';
export * from './tools.ts';
