import type { TrackerIssue } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { z } from 'zod';
import type { ProviderAccess } from '../forge-error.ts';
import { MAX_LISTED_ISSUES } from '../trackers/tracker.ts';
import { queryLinear } from './query-linear.ts';

export const PAGE_SIZE = 50;

// Linear prices a query by the product of its page sizes, so the nested pages are small.
const LIST_ISSUES = `query ($slug: String!, $filter: IssueFilter!, $after: String) {
  projects(first: 1, filter: { slugId: { eq: $slug } }) { nodes { id } }
  issues(first: ${PAGE_SIZE}, after: $after, filter: $filter) {
    nodes {
      id identifier title description priority branchName url dueDate createdAt updatedAt
      state { name }
      creator { displayName }
      labels(first: 25) { nodes { name } }
      inverseRelations(first: 25) { nodes { type issue { id identifier state { name } } } }
    }
    pageInfo { hasNextPage endCursor }
  }
}`;

const Named = z.object({ name: z.string() });
export const UserName = z
  .object({ displayName: z.string() })
  .nullable()
  .transform((user) => user?.displayName ?? null);
const Brief = z.object({
  id: z.string(),
  identifier: z.string(),
  state: Named.transform(({ name }) => name),
});

const Issue = Brief.extend({
  title: z.string(),
  description: z.string().nullable(),
  priority: z.number(),
  branchName: z.string(),
  url: z.string(),
  dueDate: z.string().nullable(),
  creator: UserName,
  createdAt: z.string(),
  updatedAt: z.string(),
  labels: z.object({ nodes: z.array(Named) }),
  inverseRelations: z.object({ nodes: z.array(z.object({ type: z.string(), issue: Brief })) }),
}).transform(
  ({ branchName, dueDate, createdAt, updatedAt, inverseRelations, ...issue }): TrackerIssue => ({
    ...issue,
    description: issue.description || null,
    // Linear uses 0 for "no priority".
    priority: issue.priority || null,
    branch_name: branchName,
    labels: issue.labels.nodes.map(({ name }) => name.toLowerCase()),
    blocked_by: inverseRelations.nodes.flatMap((one) => (one.type === 'blocks' ? one.issue : [])),
    due_date: dueDate,
    created_at: createdAt,
    updated_at: updatedAt,
  }),
);

const Page = z.object({
  projects: z.object({ nodes: z.array(z.unknown()) }),
  issues: z.object({
    nodes: z.array(Issue),
    pageInfo: z.union([
      z.object({ hasNextPage: z.literal(true), endCursor: z.string() }),
      z.object({ hasNextPage: z.literal(false) }),
    ]),
  }),
});

/** Reads the issues of a project that match a filter. */
export async function readIssues(
  access: ProviderAccess,
  projectSlug: string,
  matching: object,
): Promise<TrackerIssue[]> {
  // The slug in a project's URL is its name and then its id. Only the id is used, because the name
  // may change.
  const slug = /-([0-9a-f]{12})$/.exec(projectSlug)?.[1] ?? projectSlug;
  const filter = { ...matching, project: { slugId: { eq: slug } } };
  const found: TrackerIssue[] = [];
  let after: string | undefined;
  for (let page = 0; page < MAX_LISTED_ISSUES / PAGE_SIZE; page++) {
    const { projects, issues } = await queryLinear(access, Page, LIST_ISSUES, {
      slug,
      filter,
      after,
    });
    // For a project that the key may not see, Linear lists no issues and reports no error.
    if (projects.nodes.length === 0) {
      const message = `Linear shows this key no project "${projectSlug}"; check tracker.project_slug`;
      throw new CodeForgeError('provider_refused', message);
    }
    found.push(...issues.nodes);
    if (!issues.pageInfo.hasNextPage) break;
    after = issues.pageInfo.endCursor;
  }
  return found;
}
