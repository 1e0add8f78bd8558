import type { Octokit } from 'octokit';
import { z } from 'zod';
import type { Conversation, Note, Thread } from '../forge.ts';
import type { GraphQlClient } from './graphql-client.ts';
import { botLogin } from './github-login.ts';

const LIST_THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $cursor) {
        nodes {
          id isResolved resolvedBy { id: databaseId login }
          comments(first: 1) { nodes { body author { kind: __typename login } } }
        }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
}`;

const RESOLVE_THREAD = `mutation ($threadId: ID!) {
  resolveReviewThread(input: { threadId: $threadId }) { thread { id } }
}`;

const Author = z
  .object({ kind: z.string(), login: z.string() })
  .transform(({ kind, login }) => (kind === 'Bot' ? botLogin(login) : login));

const ReviewThread = z
  .object({
    id: z.string(),
    isResolved: z.boolean(),
    resolvedBy: z.object({ id: z.number().catch(0), login: z.string() }).nullish(),
    comments: z.object({
      nodes: z.array(z.object({ body: z.string(), author: Author.nullable() })),
    }),
  })
  .transform(({ resolvedBy, comments, ...thread }): Thread => {
    const [first] = comments.nodes;
    return {
      ...thread,
      resolvedBy: resolvedBy ?? undefined,
      body: first?.body ?? '',
      author: first?.author ?? '',
    };
  });

const Threads = z.object({
  nodes: z.array(ReviewThread),
  pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
});

const ThreadPage = z
  .object({ repository: z.object({ pullRequest: z.object({ reviewThreads: Threads }) }) })
  .transform(({ repository }) => repository.pullRequest.reviewThreads);

const IssueComment = z
  .object({
    id: z.number(),
    body: z.string().default(''),
    user: z.object({ login: z.string() }).nullable(),
    html_url: z.string(),
  })
  .transform(({ id, body, user, html_url }): Note => ({
    id,
    body,
    author: user?.login ?? '',
    url: html_url,
  }));

export function gitHubConversation(
  octokit: Octokit,
  graphql: GraphQlClient,
  repo: { owner: string; repo: string },
): Conversation {
  const { issues } = octokit.rest;

  return {
    async listNotes(number) {
      const query = { ...repo, issue_number: number, per_page: 100 };
      return z.array(IssueComment).parse(await octokit.paginate(issues.listComments, query));
    },
    async createNote(number, body) {
      const { data } = await issues.createComment({ ...repo, issue_number: number, body });
      return IssueComment.parse(data);
    },
    async updateNote(_, id, body) {
      await issues.updateComment({ ...repo, comment_id: id, body });
    },
    async listThreads(number) {
      const threads: Thread[] = [];
      let cursor: string | null = null;
      do {
        const page: z.output<typeof Threads> = await graphql(ThreadPage, LIST_THREADS, {
          ...repo,
          number,
          cursor,
        });
        threads.push(...page.nodes);
        cursor = page.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
      } while (cursor);
      return threads;
    },
    async resolveThread(_, threadId) {
      await graphql(z.object({}), RESOLVE_THREAD, { threadId });
    },
  };
}
