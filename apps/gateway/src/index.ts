export * from './start-gateway.ts';
