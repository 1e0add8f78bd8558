export * from './probes.ts';
export * from './start-worker.ts';
