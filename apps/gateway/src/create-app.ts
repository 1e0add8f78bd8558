import { CodeForgeError, type Config, type Logger } from '@codeforge/runtime';
import type { Store } from '@codeforge/store';
import express, { type Express } from 'express';
import { answerErrors } from './http/answer-errors.ts';
import { authenticate } from './http/authenticate.ts';
import { keyEndpoints } from './keys/key-endpoints.ts';
import { docsEndpoints } from './docs/docs-endpoints.ts';
import { providerEndpoints } from './providers/provider-endpoints.ts';
import { toolEndpoints } from './tools/tool-endpoints.ts';
import { cliEndpoints } from './system/cli-endpoints.ts';
import { systemEndpoints } from './system/system-endpoints.ts';
import { streamEndpoint } from './tasks/stream-endpoint.ts';
import { taskEndpoints } from './tasks/task-endpoints.ts';
import { webhookEndpoints } from './webhooks/webhook-endpoints.ts';

export interface GatewayParts {
  config: Config;
  adminToken: string;
  store: Store;
  logger: Logger;
}

export function createApp(
  { config, adminToken, store, logger }: GatewayParts,
  closing: AbortSignal,
): Express {
  const endpoints = [
    ...systemEndpoints(store, closing),
    ...cliEndpoints(store.db, config),
    ...taskEndpoints(store, config),
    streamEndpoint({ store, settings: config.server, closing }),
    ...keyEndpoints(store, config.forges),
    ...providerEndpoints({ store, config, fetch }),
    ...toolEndpoints(store),
    ...docsEndpoints(config),
    ...webhookEndpoints(store, config, logger),
  ];

  const app = express().disable('x-powered-by').disable('etag');
  app.use((_, response, next) => {
    response.setHeader('x-content-type-options', 'nosniff');
    next();
  });
  for (const endpoint of endpoints) {
    const { route } = endpoint;
    app[route.method](route.path, (request, response) =>
      endpoint.serve(
        request,
        response,
        authenticate(route, request.headers.authorization, adminToken),
      ),
    );
  }
  app.use((request) => {
    throw new CodeForgeError('not_found', `there is no route ${request.method} ${request.path}`);
  });
  app.use(answerErrors(logger));
  return app;
}
