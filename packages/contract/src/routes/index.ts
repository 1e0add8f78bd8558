import { adminRoutes } from './admin.ts';
import { backlogRoutes } from './backlogs.ts';
import { bulkRetryRoutes } from './bulk-retry.ts';
import { deliveryRoutes } from './deliveries.ts';
import { docsRoutes } from './docs.ts';
import { followUpRoutes } from './follow-ups.ts';
import { keyRoutes } from './keys.ts';
import { overviewRoutes } from './overview.ts';
import { profileRoutes } from './profiles.ts';
import { providerRoutes } from './providers.ts';
import { reportRoutes } from './reports.ts';
import { scheduleRoutes } from './schedules.ts';
import { systemRoutes } from './system.ts';
import { taskRoutes } from './tasks.ts';
import { teamRoutes } from './teams.ts';
import { toolRoutes } from './tools.ts';
import { triggerRoutes } from './triggers.ts';
import { usageRoutes } from './usage.ts';
import { webhookRoutes } from './webhooks.ts';
import { workflowRoutes } from './workflows.ts';

/** Every route of the API, by operation name. */
export const routes = {
  ...systemRoutes,
  ...taskRoutes,
  ...followUpRoutes,
  ...bulkRetryRoutes,
  ...reportRoutes,
  ...workflowRoutes,
  ...scheduleRoutes,
  ...triggerRoutes,
  ...backlogRoutes,
  ...keyRoutes,
  ...providerRoutes,
  ...toolRoutes,
  ...profileRoutes,
  ...teamRoutes,
  ...adminRoutes,
  ...usageRoutes,
  ...overviewRoutes,
  ...deliveryRoutes,
  ...docsRoutes,
  ...webhookRoutes,
};
