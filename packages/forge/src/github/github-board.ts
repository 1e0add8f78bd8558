import { z } from 'zod';
import { parseResponse } from '../accounts/parse-response.ts';
import { unlessRefused } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';
import type { ForgeIssue, IssueBoard } from '../trackers/issue-board.ts';
import { MAX_LISTED_ISSUES } from '../trackers/tracker.ts';
import { createGraphQlClient } from './graphql-client.ts';
import { createOctokit } from './create-octokit.ts';

const PAGE_SIZE = 100;
/** GitHub returns these statuses for a transferred, a hidden and a deleted issue. */
const GONE = [301, 404, 410];

/** The REST API has no event for an edit of an issue's body. */
const LAST_EDIT = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { issue(number: $number) { lastEditedAt } }
}`;

const LastEdit = z.object({
  repository: z.object({ issue: z.object({ lastEditedAt: z.string().nullable() }) }),
});

const User = z.object({ id: z.number(), login: z.string() }).nullish();

const Issue = z.object({
  number: z.number(),
  title: z.string(),
  body: z.string().nullish(),
  html_url: z.string(),
  state: z.string(),
  labels: z.array(z.object({ name: z.string() })),
  user: User,
  milestone: z.object({ due_on: z.string().nullish() }).nullish(),
  created_at: z.string(),
  updated_at: z.string(),
  pull_request: z.object({}).optional(),
});

const Comment = z.object({ user: User, body: z.string().default(''), created_at: z.string() });

const IssueEvent = z.object({
  event: z.string(),
  actor: User,
  label: z.object({ name: z.string() }).optional(),
  created_at: z.string(),
});

function toIssue(issue: z.infer<typeof Issue>): ForgeIssue {
  return {
    number: issue.number,
    title: issue.title,
    body: issue.body ?? null,
    url: issue.html_url,
    isOpen: issue.state === 'open',
    labels: issue.labels.map(({ name }) => name),
    author: issue.user ?? undefined,
    dueDate: issue.milestone?.due_on?.slice(0, 10) ?? null,
    createdAt: issue.created_at,
    updatedAt: issue.updated_at,
  };
}

export function connectGitHubBoard(access: ForgeAccess, path: string): IssueBoard {
  const octokit = createOctokit(access);
  const graphql = createGraphQlClient(access, octokit);
  const [owner = '', name = ''] = path.split('/');
  const repo = { owner, repo: name };
  const { issues } = octokit.rest;

  return {
    async listOpen(labels) {
      const listed: z.infer<typeof Issue>[] = [];
      const order = { state: 'open', sort: 'created', direction: 'asc' } as const;
      for (let page = 1; page <= MAX_LISTED_ISSUES / PAGE_SIZE; page++) {
        const query = { ...repo, ...order, labels, per_page: PAGE_SIZE, page };
        const { data, headers } = await issues.listForRepo(query);
        listed.push(...parseResponse(access.host, z.array(Issue), data));
        if (!headers.link?.includes('rel="next"')) break;
      }
      return listed.filter((issue) => !issue.pull_request).map(toIssue);
    },

    async find(number) {
      const answer = await unlessRefused(GONE, issues.get({ ...repo, issue_number: number }));
      return answer && toIssue(parseResponse(access.host, Issue, answer.data));
    },

    async listComments(number) {
      const query = { ...repo, issue_number: number, per_page: PAGE_SIZE };
      const listed = await octokit.paginate(issues.listComments, query);
      return parseResponse(access.host, z.array(Comment), listed).map(
        ({ user, body, created_at }) => ({
          author: user ?? undefined,
          body,
          createdAt: created_at,
        }),
      );
    },

    async readHistory({ number }) {
      const query = { ...repo, issue_number: number, per_page: PAGE_SIZE };
      const events = parseResponse(
        access.host,
        z.array(IssueEvent),
        await octokit.paginate(issues.listEvents, query),
      );
      const { repository } = await graphql(LastEdit, LAST_EDIT, { ...repo, number });
      const changes = events.filter(({ event }) => event === 'renamed' || event === 'reopened');
      return {
        labelEvents: events.flatMap(({ event, label, actor, created_at: at }) =>
          event === 'labeled' && label ? { label: label.name, by: actor ?? undefined, at } : [],
        ),
        changes: changes
          .map(({ created_at }) => created_at)
          .concat(repository.issue.lastEditedAt ?? []),
      };
    },
  };
}
