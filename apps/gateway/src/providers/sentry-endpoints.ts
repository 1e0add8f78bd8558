import { routes } from '@codeforge/contract';
import type { Sentry } from '@codeforge/forge';
import type { Response } from 'express';
import type { Caller } from '../http/authenticate.ts';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { getNamedKey, openSentry, type ProviderDeps } from './provider-access.ts';

interface SentryInput {
  caller: Caller;
  query: { key_name: string };
  response: Response;
}

export function sentryEndpoints(deps: ProviderDeps): Endpoint[] {
  async function open({ caller, query, response }: SentryInput): Promise<Sentry> {
    const key = await getNamedKey(deps.store, caller.teamId, 'key_name', query.key_name);
    return openSentry(deps, key, response);
  }

  return [
    implement(routes.listSentryOrganizations, async (input) => {
      const { items, truncated } = await (await open(input)).listOrganizations();
      return { status: 200, body: { organizations: items, truncated } };
    }),

    implement(routes.listSentryProjects, async (input) => {
      const { items, truncated } = await (await open(input)).listProjects(input.query.org);
      return { status: 200, body: { projects: items, truncated } };
    }),

    implement(routes.listSentryIssues, async (input) => {
      const { items, truncated } = await (await open(input)).listIssues(input.query);
      return { status: 200, body: { issues: items, truncated } };
    }),

    implement(routes.getSentryIssue, async (input) => {
      const sentry = await open(input);
      return { status: 200, body: await sentry.getIssue(input.params.issueID, input.query.org) };
    }),

    implement(routes.getSentryLatestEvent, async (input) => {
      const sentry = await open(input);
      const event = await sentry.getLatestEvent(input.params.issueID, input.query.org);
      return { status: 200, body: event };
    }),
  ];
}
