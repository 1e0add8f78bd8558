import express, { type Router } from 'express';
import { z } from 'zod';
import type { ForgeState } from '../forge-state.ts';
import type { LinePost } from '../posts.ts';
import { GitHubCall } from './github-router.ts';

const MAX_PAGE_SIZE = 100;

const Query = z.strictObject({ query: z.string(), variables: z.unknown().optional() });

const ThreadQuery = z.strictObject({
  owner: z.string(),
  repo: z.string(),
  number: z.int(),
  cursor: z.string().nullish(),
});

const failure = (type: string, message: string): object => ({
  data: null,
  errors: [{ type, message }],
});

/** A thread's id differs from its first comment's id. */
const threadId = ({ id }: LinePost): string => `PRRT_${id.toString(36)}`;

function presentThread(post: LinePost): object {
  const login = post.author.login.replace(/\[bot\]$/, '');
  const author = { kind: login === post.author.login ? 'User' : 'Bot', login };
  const comments = { nodes: [{ body: post.body, author }] };
  const resolvedBy = post.resolvedBy
    ? { id: post.resolvedBy.id, login: post.resolvedBy.login }
    : null;
  return { id: threadId(post), isResolved: post.isResolved, resolvedBy, comments };
}

function listThreads({ state, user }: GitHubCall, size: number, variables: unknown): object {
  const { owner, repo: name, number, cursor } = ThreadQuery.parse(variables);
  if (size > MAX_PAGE_SIZE) return failure('EXCESSIVE_PAGINATION', 'The limit is 100 records.');
  const repo = state.repos.get(`${owner}/${name}`);
  const pull = repo?.isVisibleTo(user) ? repo.pulls[number - 1] : undefined;
  if (!pull)
    return failure('NOT_FOUND', `Could not resolve to a PullRequest with the number of ${number}.`);
  const start = cursor ? Number(atob(cursor)) : 0;
  const nodes = pull.comments.slice(start, start + size).map(presentThread);
  const pageInfo = {
    hasNextPage: start + size < pull.comments.length,
    endCursor: nodes.length > 0 ? btoa(String(start + nodes.length)) : null,
  };
  return { data: { repository: { pullRequest: { reviewThreads: { nodes, pageInfo } } } } };
}

function resolveThread({ state, user }: GitHubCall, variables: unknown): object {
  const { threadId: id } = z.strictObject({ threadId: z.string() }).parse(variables);
  const post = [...state.repos.values()]
    .filter((repo) => repo.isVisibleTo(user))
    .flatMap(({ pulls }) => pulls.flatMap(({ comments }) => comments))
    .find((comment) => threadId(comment) === id);
  if (!post)
    return failure('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'`);
  if (!user.canWrite) return failure('FORBIDDEN', 'Resource not accessible by integration');
  post.isResolved = true;
  return { data: { resolveReviewThread: { thread: { id } } } };
}

function answer(call: GitHubCall): object {
  const { user, state, request } = call;
  const { query, variables } = Query.parse(request.body);
  const fault = state.graphQlFaults.shift();
  if (fault) return failure(fault, 'injected fault');
  const size = /reviewThreads\(first: (\d+), after: \$cursor\)/.exec(query)?.[1];
  if (size) return listThreads(call, Number(size), variables);
  if (/^mutation[^]*resolveReviewThread\(/.test(query)) return resolveThread(call, variables);
  if (query.includes('viewer { login }'))
    return { data: { viewer: { login: user.login.replace(/\[bot\]$/, '') } } };
  throw new Error('the fake does not know this query');
}

/** Recognizes our few queries by a field name, and answers them from their variables. */
export function graphQlRouter(state: ForgeState): Router {
  return express.Router().post('/api/graphql', express.json(), (request, response) => {
    response.json(answer(new GitHubCall(state, request, response)));
  });
}
