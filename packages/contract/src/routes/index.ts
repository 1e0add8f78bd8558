import { keyRoutes } from './keys.ts';
import { systemRoutes } from './system.ts';
import { taskRoutes } from './tasks.ts';
import { webhookRoutes } from './webhooks.ts';

/** Every route of the API, by operation name. */
export const routes = {
  ...systemRoutes,
  ...taskRoutes,
  ...keyRoutes,
  ...webhookRoutes,
};
export type Routes = typeof routes;
