// This entry point has only what a short command or the helper process needs. The main one also
// loads logs, metrics, traces and HTTP.
export * from './bounded/bounded.ts';
export * from './bounded/fair-queue.ts';
export * from './config/load-config.ts';
export { Settings } from './config/schema.ts';
export * from './config/setting-keys.ts';
export * from './documents/editor-schema.ts';
export * from './documents/fit-to-schema.ts';
export * from './documents/limits.ts';
export * from './documents/parse-document.ts';
export * from './documents/read-json.ts';
export * from './documents/read-yaml.ts';
export { YamlError } from './documents/yaml-problems.ts';
export * from './errors.ts';
export * from './secrets.ts';
export * from './text.ts';
export * from './version.ts';
export { freeBytes } from './free-bytes.ts';
