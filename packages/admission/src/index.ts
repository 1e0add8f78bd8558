export * from './admit-task.ts';
export * from './built-in-tools.ts';
export * from './demand-budget.ts';
export * from './queue-pull-request.ts';
