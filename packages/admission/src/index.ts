export * from './admit-task.ts';
export * from './built-in-tools.ts';
export * from './demand-budget.ts';
export * from './queue-pull-request.ts';
export * from './admit-command-task.ts';
export * from './admit-tools.ts';
export * from './built-in-profiles.ts';
export * from './output-schema.ts';
