// This entry point is separate from the main one, which runs no git so that the gateway can load
// it.
export * from './fetch-pull-request.ts';
export * from './read-change.ts';
export * from './read-policy.ts';
