export * from './schema/access.ts';
export * from './schema/fleet.ts';
export * from './schema/pulls.ts';
export * from './schema/registries.ts';
export * from './schema/spend.ts';
export * from './schema/tasks.ts';
export { teams } from './schema/teams.ts';
export * from './schema/schedules.ts';
export * from './schema/workflows.ts';
