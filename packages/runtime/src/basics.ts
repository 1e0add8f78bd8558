// This entry point has only what a short command needs. The main one also loads logs, metrics,
// traces and HTTP.
export * from './config/load-config.ts';
export * from './config/setting-keys.ts';
export * from './errors.ts';
export * from './text.ts';
export * from './version.ts';
