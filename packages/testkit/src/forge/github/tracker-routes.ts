import express, { type Router } from 'express';
import { z } from 'zod';
import { FakeIssue } from '../fake-issue.ts';
import type { FakePull } from '../fake-repo.ts';
import { sendPage } from '../forge-middleware.ts';
import type { ForgeState } from '../forge-state.ts';
import { presentUser } from './account-routes.ts';
import { GitHubCall, type GitHubRoutes } from './github-router.ts';
import { presentIssue } from './issue-routes.ts';

const LONG_AGO = '2020-01-01T00:00:00Z';

const Search = z.object({
  state: z.enum(['open', 'closed', 'all']).default('open'),
  labels: z.string().default(''),
  direction: z.enum(['asc', 'desc']).default('desc'),
});

const EditQuery = z.object({
  query: z.string().includes('issue(number: $number) { lastEditedAt }'),
  variables: z.strictObject({ owner: z.string(), repo: z.string(), number: z.int() }),
});

const isOpen = (subject: FakeIssue | FakePull): boolean =>
  subject instanceof FakeIssue ? subject.history.isOpen : subject.state === 'open';

function presentDated(subject: FakeIssue | FakePull): object {
  const history = subject instanceof FakeIssue ? subject.history : undefined;
  const dueDate = subject instanceof FakeIssue ? subject.dueDate : undefined;
  return {
    milestone: dueDate ? { title: 'Next', due_on: `${dueDate}T07:00:00Z` } : null,
    created_at: history?.createdAt ?? LONG_AGO,
    updated_at: history?.updatedAt ?? LONG_AGO,
    ...presentIssue(subject),
    state: isOpen(subject) ? 'open' : 'closed',
  };
}

export const gitHubTrackerRoutes: GitHubRoutes = {
  // This list includes pull requests, and has only the items with every one of the labels.
  'GET /repos/{owner}/{repo}/issues': ({ request, response, repo }) => {
    const { state, labels, direction } = Search.parse(request.query);
    const wanted = labels.toLowerCase().split(',').filter(Boolean);
    const found = [...repo.pulls, ...repo.issues]
      .filter((one) => state === 'all' || isOpen(one) === (state === 'open'))
      .filter((one) => wanted.every((name) => one.labels.some((has) => has.toLowerCase() === name)))
      .map(presentDated);
    sendPage(request, response, direction === 'asc' ? found : found.toReversed(), 30);
  },

  'GET /repos/{owner}/{repo}/issues/{issue_number}': ({ response, issue }) =>
    response.json(presentDated(issue)),

  'GET /repos/{owner}/{repo}/issues/{issue_number}/events': ({ request, response, issue }) => {
    const events = (issue instanceof FakeIssue ? issue.history.events : [])
      .filter(({ kind }) => kind !== 'edited')
      .map(({ kind, by, at, label }) => ({
        event: kind,
        actor: presentUser(by),
        created_at: at,
        label: label && { name: label },
      }));
    sendPage(request, response, events, 30);
  },
};

/** Only GraphQL reports when an issue's body was edited. Other queries go to the next router. */
export function issueEditRouter(state: ForgeState): Router {
  return express.Router().post('/api/graphql', express.json(), (request, response, next) => {
    const requested = EditQuery.safeParse(request.body).data?.variables;
    if (!requested) return next();
    const { user } = new GitHubCall(state, request, response);
    const repo = state.repos.get(`${requested.owner}/${requested.repo}`);
    const issue =
      repo?.isVisibleTo(user) && repo.issues.find(({ number }) => number === requested.number);
    if (!issue)
      return response.json({
        data: null,
        errors: [{ type: 'NOT_FOUND', message: 'Could not resolve to an Issue' }],
      });
    const lastEditedAt = issue.history.events.findLast(({ kind }) => kind === 'edited')?.at ?? null;
    return response.json({ data: { repository: { issue: { lastEditedAt } } } });
  });
}
