import { randomUUID } from 'node:crypto';
import express from 'express';
import { z } from 'zod';
import { serveOnLoopback, type LoopbackServer } from '../loopback.ts';
import { linearResolvers, type LinearIssue, type LinearWorkspace } from './linear-resolvers.ts';
import { LINEAR_SCHEMA } from './linear-schema.ts';

export const LINEAR_KEY = 'lin_api_made-up-linear-key';

const Call = z.strictObject({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).optional(),
});

/** Makes calls with a matching query fail. If `isStored` is true, a write still takes effect. */
export interface LinearFault {
  match: RegExp;
  status: number;
  /**
   * The GraphQL error's code. Without a code, the response is a plain error page, as from a proxy.
   */
  code?: string;
  times?: number;
  isStored?: boolean;
}

export interface FakeLinear extends LoopbackServer, LinearWorkspace {
  faults: LinearFault[];
  /** Requests that a correct client never makes. */
  violations: string[];
  /** Adds an issue, and creates its project if necessary. */
  addIssue(project: string, fields?: Partial<LinearIssue>): LinearIssue;
}

const failure = (code: string, message: string): object => ({
  errors: [{ message, extensions: { code } }],
});

/**
 * Starts a fake of Linear's API under a sub-path. A real GraphQL engine checks each call against
 * the schema.
 */
export async function startFakeLinear(): Promise<FakeLinear> {
  // The import is lazy because every test file loads the test kit, and few need GraphQL.
  const { buildSchema, graphql } = await import('graphql');
  const schema = buildSchema(LINEAR_SCHEMA);
  const app = express();
  const server = await serveOnLoopback(app);
  const linear: FakeLinear = {
    ...server,
    url: `${server.url}/linear`,
    projects: new Set(),
    issues: [],
    faults: [],
    violations: [],
    addIssue(project, fields) {
      const number = linear.issues.length + 1;
      const issue = {
        id: randomUUID(),
        identifier: `ENG-${number}`,
        project,
        title: 'An issue',
        description: null,
        priority: 0,
        state: 'Todo',
        labels: [],
        blockers: [],
        attachments: [],
        createdAt: new Date(Date.UTC(2026, 0, 1, 0, number)).toISOString(),
        ...fields,
      };
      linear.projects.add(project);
      linear.issues.push(issue);
      return issue;
    },
  };
  const rootValue = linearResolvers(linear);

  app.post('/linear/graphql', express.json(), async ({ headers, body }, response) => {
    // Linear's API keys are sent without `Bearer`.
    if (headers.authorization !== LINEAR_KEY)
      return response.status(400).json(failure('AUTHENTICATION_ERROR', 'Authentication required'));
    const { query: source, variables: variableValues } = Call.parse(body);
    const run = (): ReturnType<typeof graphql> =>
      graphql({ schema, rootValue, source, variableValues });

    const fault = linear.faults.find(({ match, times = 1 }) => times > 0 && match.test(source));
    if (fault) {
      fault.times = (fault.times ?? 1) - 1;
      if (fault.isStored) await run();
      return response
        .status(fault.status)
        .send(fault.code ? failure(fault.code, 'injected fault') : 'injected fault');
    }
    const result = await run();
    linear.violations.push(...(result.errors ?? []).map(({ message }) => message));
    return response.status('data' in result ? 200 : 400).json(result);
  });
  app.use(({ method, path }, response) => {
    linear.violations.push(`${method} ${path}: there is no such route`);
    response.status(404).end();
  });
  return linear;
}
