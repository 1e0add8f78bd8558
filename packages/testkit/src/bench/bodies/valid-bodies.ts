import { randomUUID } from 'node:crypto';
import { routes, type Route } from '@codeforge/contract';

/** The team, the workflow and the schedule that a path's `:name` stands for all have this name. */
export const NAME = 'bench';

export const SET_STEP = { name: 'a', type: 'action', config: { kind: 'set', values: { a: 1 } } };

/** Returns a small body that gets past the route's schema. A route that is not listed gets `{}`. */
export function createValidBody(route: Route, repo_url: string): object {
  const name = randomUUID();
  const task = { repo_url, provider_key: 'github', prompt: 'Go' };
  const workflow = { steps: [SET_STEP], parameters: [{ name: 'k0' }] };
  const bodies = new Map<Route, object>([
    [routes.createTask, task],
    [routes.instructTask, { prompt: 'Go' }],
    [routes.retryTasks, { error_code: 'stalled' }],
    [routes.createWorkflow, { name, ...workflow }],
    [routes.replaceWorkflow, { name: NAME, ...workflow }],
    [routes.createSchedule, { name, cron: '0 0 1 1 *', task }],
    [routes.changeSchedule, { task }],
    [routes.createTrigger, { name, event: 'issue_assigned', workflow: NAME }],
    [routes.createBacklog, { name, repo_url, provider_key: 'github' }],
    [routes.createKey, { name, provider: 'github', token: 'made-up' }],
    [routes.createMcpServer, { name, command: 'true' }],
    [routes.createTool, { name, mcp_command: 'true' }],
    [routes.createProfile, { name }],
    [routes.createTeam, { name }],
    [routes.createToken, { name }],
  ]);
  return bodies.get(route) ?? {};
}
