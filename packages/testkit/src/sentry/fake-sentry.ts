import express, { type ErrorRequestHandler } from 'express';
import { Refusal } from '../forge/forge-state.ts';
import { serveOnLoopback, type LoopbackServer } from '../loopback.ts';
import { sentryRouter, type FakeOrganization } from './sentry-routes.ts';

export const SENTRY_TOKEN = 'sntryu_made-up-sentry-token';

export interface FakeSentry extends LoopbackServer {
  /** Each request is recorded as `METHOD /path`. */
  requests: string[];
  /** Each of the next requests fails with the next status in this list. */
  faults: number[];
  /** Requests that a correct client never makes. */
  violations: string[];
  /** The organizations that `SENTRY_TOKEN` can see. */
  organizations: FakeOrganization[];
}

/**
 * Starts a fake self-hosted Sentry. It serves only under a sub-path, and rejects what Sentry
 * rejects.
 */
export async function startFakeSentry(): Promise<FakeSentry> {
  const app = express();
  const server = await serveOnLoopback(app);
  const sentry: FakeSentry = {
    ...server,
    url: `${server.url}/sentry`,
    organizations: [],
    requests: [],
    faults: [],
    violations: [],
  };

  app.use(({ method, path, headers }, _, next) => {
    sentry.requests.push(`${method} ${path}`);
    const fault = sentry.faults.shift();
    if (fault) throw new Refusal(fault, { detail: 'injected fault' });
    const isKnown = headers.authorization === `Bearer ${SENTRY_TOKEN}`;
    next(isKnown ? undefined : new Refusal(401, { detail: 'Invalid token' }));
  });
  app.use('/sentry/api/0', sentryRouter(sentry.organizations));
  app.use(({ method, path }, response) => {
    sentry.violations.push(`${method} ${path}: there is no such route`);
    response.status(404).end();
  });
  const refuse: ErrorRequestHandler = (error: unknown, { method, path }, response, _next) => {
    if (error instanceof Refusal) return response.status(error.status).json(error.body);
    sentry.violations.push(`${method} ${path}: ${String(error)}`);
    return response.status(400).json({ detail: String(error) });
  };
  app.use(refuse);
  return sentry;
}
