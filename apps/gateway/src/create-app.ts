import { CodeForgeError, chargeTo, type ProcessDeps } from '@codeforge/runtime';
import { DEFAULT_TEAM_ID, recordAudit, type Store } from '@codeforge/store';
import cors from 'cors';
import express, { type Express, type RequestHandler } from 'express';
import { reportEndpoints } from './admin/report-endpoints.ts';
import { teamEndpoints } from './admin/team-endpoints.ts';
import { tokenEndpoints } from './admin/token-endpoints.ts';
import { backlogEndpoints } from './backlogs/backlog-endpoints.ts';
import { serveConsole } from './console/serve-console.ts';
import { docsEndpoints } from './docs/docs-endpoints.ts';
import { schemaEndpoint } from './docs/schema-endpoint.ts';
import { BodyBudget } from './http/body-budget.ts';
import { errorHandler } from './http/error-handler.ts';
import { authenticate } from './http/authenticate.ts';
import { countRequests } from './http/count-requests.ts';
import type { Endpoint } from './http/endpoint.ts';
import { RateLimit } from './http/rate-limit.ts';
import { RequestBody } from './http/request-body.ts';
import { keyEndpoints } from './keys/key-endpoints.ts';
import { profileEndpoints } from './profiles/profile-endpoints.ts';
import { providerEndpoints } from './providers/provider-endpoints.ts';
import { cliEndpoints } from './system/cli-endpoints.ts';
import { overviewEndpoint } from './system/overview-endpoint.ts';
import { systemEndpoints } from './system/system-endpoints.ts';
import { bulkRetryEndpoint } from './tasks/bulk-retry-endpoint.ts';
import { deleteTaskEndpoint } from './tasks/delete-endpoint.ts';
import { followUpEndpoints } from './tasks/follow-up-endpoints.ts';
import { publishEndpoints } from './tasks/publish-endpoints.ts';
import { reviewReportEndpoint } from './tasks/report-endpoint.ts';
import { streamEndpoint } from './tasks/stream-endpoint.ts';
import { taskEndpoints } from './tasks/task-endpoints.ts';
import { toolEndpoints } from './tools/tool-endpoints.ts';
import { deliveryLogEndpoint } from './webhooks/delivery-log.ts';
import { webhookEndpoints } from './webhooks/webhook-endpoints.ts';
import { runEndpoints } from './workflows/run-endpoints.ts';
import { scheduleEndpoints } from './workflows/schedule-endpoints.ts';
import { triggerEndpoints } from './workflows/trigger-endpoints.ts';
import { workflowEndpoints } from './workflows/workflow-endpoints.ts';

export interface GatewayDeps extends ProcessDeps {
  adminToken: string;
  store: Store;
  /** Under `serve`, this says why the process's own worker is out, if it is. */
  findWorkerTrouble?: () => string | undefined;
}

/** The signals for the two phases of a shutdown. */
export interface Shutdown {
  /** In this phase the gateway reports that it is not ready, but still serves requests. */
  draining: AbortSignal;
  /** In this phase the gateway stops listening and ends its streams. */
  closing: AbortSignal;
}

function listEndpoints(deps: GatewayDeps, { draining, closing }: Shutdown): Endpoint[] {
  const { config, store, logger, metrics } = deps;
  return [
    ...systemEndpoints(store, metrics, draining, deps.findWorkerTrouble),
    ...cliEndpoints(store.db, config),
    ...taskEndpoints(store, config),
    streamEndpoint({ store, settings: config.server, closing }),
    ...followUpEndpoints(store, config),
    bulkRetryEndpoint(store, config),
    deleteTaskEndpoint(store),
    ...publishEndpoints(store, config),
    reviewReportEndpoint(store),
    ...workflowEndpoints(store),
    ...runEndpoints(store, config, closing),
    ...scheduleEndpoints(store, config),
    ...triggerEndpoints(store, config.forges),
    ...backlogEndpoints(store, config),
    ...keyEndpoints(store, config),
    ...providerEndpoints(deps),
    ...toolEndpoints(store),
    ...profileEndpoints(store),
    ...teamEndpoints(store, logger),
    ...tokenEndpoints(store),
    ...reportEndpoints(store),
    overviewEndpoint(store),
    deliveryLogEndpoint(store),
    ...docsEndpoints(config),
    schemaEndpoint(),
    ...webhookEndpoints(store, config, logger),
  ];
}

function toHandler(
  { store, config, adminToken, tracer }: GatewayDeps,
  bodies: BodyBudget,
  { route, serve }: Endpoint,
): RequestHandler {
  return async (request, response) => {
    const caller = await authenticate(store.db, adminToken, route, request);
    const rateLimit = new RateLimit(store, config.rate_limit, caller);
    using unread = new RequestBody(
      request,
      bodies,
      route.access === 'signature' ? 'webhooks' : caller.teamId,
    );
    const context = { caller, rateLimit, unread };
    // GET requests are not traced, because reads and probes would bury the traces of tasks.
    if (route.method === 'get') return serve(request, response, context);
    const { actor, teamId, isAdmin } = caller;
    if (isAdmin && teamId !== DEFAULT_TEAM_ID && route.access === 'write') {
      const target = `${request.method} ${request.path}`;
      await recordAudit(store.db, { actor, teamId, action: 'team.act_as', target });
    }
    try {
      await tracer.span(
        `${request.method} ${route.path}`,
        request.get('traceparent'),
        ({ traceparent }) =>
          chargeTo(rateLimit, () => serve(request, response, { ...context, traceparent })),
      );
    } catch (error) {
      await rateLimit.countRefusal();
      throw error;
    }
  };
}

export function createApp(deps: GatewayDeps, shutdown: Shutdown): Express {
  const { config, logger, metrics } = deps;
  const app = express().disable('x-powered-by').disable('etag');
  app.use((_, response, next) => {
    response.setHeader('x-content-type-options', 'nosniff');
    if (shutdown.draining.aborted) response.setHeader('connection', 'close');
    next();
  });
  const origins = config.server.cors_origins;
  if (origins.length > 0) {
    const exposedHeaders = ['retry-after', 'idempotent-replayed'];
    app.use(cors({ origin: origins.includes('*') ? '*' : origins, exposedHeaders, maxAge: 600 }));
  }
  const bodies = new BodyBudget();
  for (const endpoint of listEndpoints(deps, shutdown)) {
    const { method, path } = endpoint.route;
    app[method](path, countRequests(metrics, path), toHandler(deps, bodies, endpoint));
  }
  app.use('/console', serveConsole());
  app.use(countRequests(metrics, 'unmatched'), (request) => {
    throw new CodeForgeError('not_found', `there is no route ${request.method} ${request.path}`);
  });
  app.use(errorHandler(logger));
  return app;
}
