// This entry point has the readers of `.codeforge.yml`, and loads neither git nor a forge's client.
export * from './policy-file.ts';
export { PolicyFile } from './policy-schema.ts';
export * from './protected-paths.ts';
export * from './review-policy.ts';
export * from './task-policy.ts';
export { COSTLY_GLOB } from './match-paths.ts';
