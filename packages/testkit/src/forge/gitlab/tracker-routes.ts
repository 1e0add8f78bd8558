import { z } from 'zod';
import type { FakeIssue } from '../fake-issue.ts';
import { sendPage } from '../forge-middleware.ts';
import type { IssueEvent } from '../issue-history.ts';
import type { GitLabCall, GitLabRoutes } from './gitlab-router.ts';
import { gitLabIssueRoutes, presentIssue } from './issue-routes.ts';

const LIST_NOTES = 'GET /projects/:id/issues/:iid/notes';

const Search = z.strictObject({
  state: z.enum(['opened', 'closed', 'all']).default('all'),
  labels: z.string().default(''),
  order_by: z.literal('created_at').optional(),
  sort: z.enum(['asc', 'desc']).default('desc'),
  page: z.string().optional(),
  per_page: z.string().optional(),
});

function presentDated(issue: FakeIssue): object {
  const { createdAt, updatedAt, isOpen } = issue.history;
  return {
    created_at: createdAt,
    updated_at: updatedAt,
    due_date: issue.dueDate ?? null,
    ...presentIssue(issue),
    state: isOpen ? 'opened' : 'closed',
  };
}

function sendEvents(
  { request, response, issue }: GitLabCall,
  kinds: IssueEvent['kind'][],
  present: (event: IssueEvent, user: object) => object,
): void {
  const events = issue.history.events
    .filter(({ kind }) => kinds.includes(kind))
    .map((event) => ({
      created_at: event.at,
      ...present(event, { id: event.by.id, username: event.by.login }),
    }));
  sendPage(request, response, events, 20);
}

export const gitLabTrackerRoutes: GitLabRoutes = {
  // Unlike GitHub, GitLab matches labels case-sensitively.
  'GET /projects/:id/issues': ({ request, response, repo }) => {
    const { state, labels, sort } = Search.parse(request.query);
    const wanted = labels.split(',').filter(Boolean);
    const found = repo.issues
      .filter(({ history }) => state === 'all' || history.isOpen === (state === 'opened'))
      .filter((issue) => wanted.every((name) => issue.labels.includes(name)))
      .map(presentDated);
    sendPage(request, response, sort === 'asc' ? found : found.toReversed(), 20);
  },

  'GET /projects/:id/issues/:iid': ({ response, issue }) => response.json(presentDated(issue)),

  'GET /projects/:id/issues/:iid/resource_label_events': (call) =>
    sendEvents(call, ['labeled'], ({ label }, user) => ({
      action: 'add',
      user,
      label: { name: label },
    })),

  'GET /projects/:id/issues/:iid/resource_state_events': (call) =>
    sendEvents(call, ['closed', 'reopened'], ({ kind }, user) => ({ state: kind, user })),

  [LIST_NOTES]: (call) =>
    call.request.query.activity_filter === 'only_activity'
      ? sendEvents(call, ['edited'], (_, author) => ({
          system: true,
          author,
          body: 'changed the description',
        }))
      : gitLabIssueRoutes[LIST_NOTES]?.(call),
};
