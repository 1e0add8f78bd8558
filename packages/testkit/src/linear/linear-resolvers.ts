import { z } from 'zod';

const DEFAULT_PAGE_SIZE = 50;
const MAX_PAGE_SIZE = 250;
const STATES = ['Backlog', 'Todo', 'In Progress', 'Human Review', 'Done', 'Canceled'].map(
  (name, index) => ({ id: `00000000-0000-4000-8000-00000000000${index}`, name }),
);

export interface LinearIssue {
  id: string;
  identifier: string;
  /** A project's `slugId`. */
  project: string;
  title: string;
  description: string | null;
  priority: number;
  state: string;
  labels: string[];
  blockers: LinearIssue[];
  /** The URLs of the attachments. */
  attachments: string[];
  dueDate?: string;
  creator?: { displayName: string };
  comments?: { body: string; createdAt: string; user?: { displayName: string } }[];
  createdAt: string;
}

export interface LinearWorkspace {
  /** The `slugId` of each project. */
  projects: Set<string>;
  issues: LinearIssue[];
}

interface Comparator {
  eq?: string;
  eqIgnoreCase?: string;
  in?: string[];
}
interface StateFilter {
  name?: Comparator;
  or?: StateFilter[];
}
interface ProjectFilter {
  slugId?: Comparator;
}
interface Listing<Filter> {
  first?: number;
  after?: string;
  filter?: Filter;
}
type IssueListing = Listing<{ id?: Comparator; project?: ProjectFilter; state?: StateFilter }>;

function matches(value: string, { eq, eqIgnoreCase, in: among }: Comparator = {}): boolean {
  return (
    (eq ?? value) === value &&
    (eqIgnoreCase ?? value).toLowerCase() === value.toLowerCase() &&
    (among?.includes(value) ?? true)
  );
}

function isState(value: string, { name, or }: StateFilter = {}): boolean {
  return matches(value, name) && (!or?.length || or.some((one) => isState(value, one)));
}

function page(all: object[], { first = DEFAULT_PAGE_SIZE, after }: Listing<unknown>): object {
  if (first > MAX_PAGE_SIZE) throw new Error(`first must not be greater than ${MAX_PAGE_SIZE}`);
  const start = after ? Number(atob(after)) : 0;
  const end = start + first;
  return {
    nodes: all.slice(start, end),
    pageInfo: { hasNextPage: end < all.length, endCursor: btoa(String(end)) },
  };
}

function present(issue: LinearIssue): object {
  return {
    ...issue,
    branchName: issue.identifier.toLowerCase(),
    url: `https://linear.example/issue/${issue.identifier}`,
    updatedAt: issue.createdAt,
    state: STATES.find(({ name }) => name === issue.state),
    team: {
      states: (args: Listing<StateFilter>) =>
        page(
          STATES.filter(({ name }) => isState(name, args.filter)),
          args,
        ),
    },
    comments: (args: Listing<never>) => page((issue.comments ?? []).toReversed(), args),
    labels: (args: Listing<never>) =>
      page(
        issue.labels.map((name) => ({ name })),
        args,
      ),
    inverseRelations: (args: Listing<never>) =>
      page(
        issue.blockers.map((blocker) => ({ type: 'blocks', issue: present(blocker) })),
        args,
      ),
  };
}

/** Returns the resolvers for the fields of `Query` and `Mutation`. */
export function linearResolvers({ projects, issues }: LinearWorkspace): object {
  function getIssue(id: string): LinearIssue {
    const issue = issues.find((one) => one.id === id);
    if (!issue) throw new Error('Entity not found: Issue');
    return issue;
  }

  return {
    viewer: { displayName: 'codeforge-bot', email: 'bot@example.com' },
    issue: ({ id }: { id: string }) => present(getIssue(id)),
    projects: (args: Listing<ProjectFilter>) =>
      page(
        [...projects].filter((slug) => matches(slug, args.filter?.slugId)).map((id) => ({ id })),
        args,
      ),

    issues(args: IssueListing) {
      const { id, project, state } = args.filter ?? {};
      z.array(z.guid()).optional().parse(id?.in);
      const found = issues
        .filter((one) => projects.has(one.project) && matches(one.project, project?.slugId))
        .filter((one) => matches(one.id, id) && isState(one.state, state));
      return page(found.toReversed().map(present), args);
    },

    issueUpdate({ id, input }: { id: string; input: { stateId?: string } }) {
      const state = STATES.find((one) => one.id === input.stateId);
      if (!state) throw new Error('Entity not found: WorkflowState');
      getIssue(id).state = state.name;
      return { success: true };
    },

    attachmentCreate({ input }: { input: { issueId: string; url: string } }) {
      const { attachments } = getIssue(input.issueId);
      if (!attachments.includes(z.url().parse(input.url))) attachments.push(input.url);
      return { success: true };
    },
  };
}
