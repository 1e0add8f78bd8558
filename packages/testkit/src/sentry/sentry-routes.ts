import express, { type Request, type Response, type Router } from 'express';
import { z } from 'zod';
import { Refusal } from '../forge/forge-state.ts';

const PAGE_SIZE = 100;

export interface FakeIssue {
  /** The id is a string of digits. */
  id: string;
  title: string;
  status: 'unresolved' | 'resolved';
  count: string;
}

export interface FakeProject {
  id: string;
  slug: string;
  issues: FakeIssue[];
}

export interface FakeOrganization {
  slug: string;
  projects: FakeProject[];
}

const Paging = z.strictObject({
  cursor: z
    .string()
    .regex(/^0:\d+:[01]$/)
    .default('0:0:0'),
});

const IssueQuery = Paging.extend({
  project: z.string().regex(/^\d+$/),
  query: z.string().default('is:unresolved'),
  sort: z.enum(['date', 'new', 'freq', 'user', 'trends']).default('date'),
  limit: z.coerce.number().int().min(1).max(PAGE_SIZE).default(PAGE_SIZE),
});

function found<Thing>(thing: Thing | undefined): Thing {
  if (thing === undefined)
    throw new Refusal(404, { detail: 'The requested resource does not exist' });
  return thing;
}

/** Sentry always sends both links, even if they lead to no results. */
function sendPage(response: Response, items: object[], cursor: string, size = PAGE_SIZE): void {
  const start = Number(cursor.split(':')[1]);
  const { req: request } = response;
  const link = (rel: string, to: string, hasResults: boolean): string => {
    const url = new URL(request.originalUrl, `http://${request.get('host')}`);
    url.searchParams.set('cursor', to);
    return `<${url.href}>; rel="${rel}"; results="${hasResults}"; cursor="${to}"`;
  };
  const previous = link('previous', `0:${Math.max(0, start - size)}:1`, start > 0);
  const next = link('next', `0:${start + size}:0`, start + size < items.length);
  response.set('link', `${previous}, ${next}`).json(items.slice(start, start + size));
}

/** Supports `is:STATUS`. Every other word of the query must be in the title. */
function matches({ status, title }: FakeIssue, query: string): boolean {
  return query
    .split(' ')
    .every((word) => (word.startsWith('is:') ? word === `is:${status}` : title.includes(word)));
}

function presentEvent({ id, title }: FakeIssue): object {
  const frames = [{ filename: 'app.js', function: 'main', lineNo: 3, inApp: true }];
  const values = [{ type: 'Error', value: title, stacktrace: { frames } }];
  return { groupID: id, title, entries: [{ type: 'exception', data: { values } }] };
}

export function sentryRouter(organizations: FakeOrganization[]): Router {
  const projectsOf = ({ params }: Request): FakeProject[] =>
    found(organizations.find(({ slug }) => slug === params.org)).projects;
  const issueOf = (request: Request): FakeIssue =>
    found(
      projectsOf(request)
        .flatMap(({ issues }) => issues)
        .find(({ id }) => id === request.params.id),
    );

  // The router is strict because Sentry requires the trailing slash.
  return express
    .Router({ strict: true })
    .get('/organizations/', ({ query }, response) => {
      const shown = organizations.map(({ slug }) => ({ slug, name: slug }));
      sendPage(response, shown, Paging.parse(query).cursor);
    })
    .get('/organizations/:org/projects/', (request, response) => {
      const shown = projectsOf(request).map(({ id, slug }) => ({ id, slug, name: slug }));
      sendPage(response, shown, Paging.parse(request.query).cursor);
    })
    .get('/organizations/:org/issues/', (request, response) => {
      const { project, query, sort, limit, cursor } = IssueQuery.parse(request.query);
      const { issues } = found(projectsOf(request).find(({ id }) => id === project));
      const shown = issues.filter((issue) => matches(issue, query));
      if (sort === 'freq') shown.sort((a, b) => Number(b.count) - Number(a.count));
      sendPage(response, shown, cursor, limit);
    })
    .get('/issues/:id/', ({ params }, response) => {
      const issues = organizations.flatMap(({ projects }) =>
        projects.flatMap((project) => project.issues),
      );
      response.json(found(issues.find(({ id }) => id === params.id)));
    })
    .get('/organizations/:org/issues/:id/', (request, response) => {
      response.json(issueOf(request));
    })
    .get('/organizations/:org/issues/:id/events/latest/', (request, response) => {
      response.json(presentEvent(issueOf(request)));
    });
}
