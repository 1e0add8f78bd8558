import { z } from 'zod';
import { memoize } from '../memoize.ts';
import { draftTitle } from '../draft-title.ts';
import { unlessRefused } from '../forge-error.ts';
import type { CommonForge, ForgeAccess, PullRequest } from '../forge.ts';
import { STATUS_CONTEXT } from '../status-context.ts';
import { createGraphQlClient } from './graphql-client.ts';
import { createOctokit } from './create-octokit.ts';
import { findGitHubCommitAccount } from './github-commit-account.ts';
import { gitHubConversation } from './github-conversation.ts';
import { findOwnLogin } from './github-login.ts';
import { gitHubReviews, type GitHubReviews } from './github-reviews.ts';
import { gitHubTraits } from './github-traits.ts';
import { fitStatusDescription } from './status-description.ts';

export interface GitHub extends CommonForge {
  type: 'github';
  reviews: GitHubReviews;
}

const Side = z.object({
  ref: z.string(),
  sha: z.string().default(''),
  repo: z.object({ full_name: z.string().optional() }).nullish(),
});

const Pull = z
  .object({
    number: z.number(),
    html_url: z.string(),
    title: z.string(),
    body: z.string().nullish(),
    user: z.object({ id: z.number(), login: z.string() }).nullish(),
    state: z.enum(['open', 'closed']),
    merged_at: z.string().nullish(),
    draft: z.boolean().default(false),
    head: Side,
    base: Side,
  })
  .transform((pull): PullRequest => ({
    state: pull.merged_at ? 'merged' : pull.state,
    isDraft: pull.draft,
    // The head has no repository if the fork was deleted.
    isFork: !pull.head.repo || pull.head.repo.full_name !== pull.base.repo?.full_name,
    headBranch: pull.head.ref,
    number: pull.number,
    url: pull.html_url,
    title: pull.title,
    description: pull.body ?? '',
    author: pull.user ?? undefined,
    headCommit: pull.head.sha,
    baseBranch: pull.base.ref,
  }));

export function connectGitHub(access: ForgeAccess, path: string): GitHub {
  const octokit = createOctokit(access);
  const [owner = '', name = ''] = path.split('/');
  const repo = { owner, repo: name };
  const { pulls, repos } = octokit.rest;
  const graphql = createGraphQlClient(access, octokit);
  const reviews = gitHubReviews(octokit, repo);
  const conversation = gitHubConversation(octokit, graphql, repo);
  const whoAmI = memoize(async () => (access.token ? findOwnLogin(octokit, graphql) : undefined));

  return {
    type: 'github',
    traits: gitHubTraits,
    reviews,
    ...conversation,
    whoAmI,
    findCommitAccount: memoize(async () =>
      access.token ? findGitHubCommitAccount(octokit, graphql, access.host.url) : undefined,
    ),

    // Only GraphQL has threads. The REST API shows which comments exist, but not which are resolved.
    async listThreadsWithFallback(number) {
      const threads = await unlessRefused([403, 404], conversation.listThreads(number));
      if (threads) return threads;
      const author = (await whoAmI()) ?? '';
      const comments = await reviews.listComments(number);
      return comments.map(({ body }) => ({ id: '', body, author, isResolved: false }));
    },

    async getDefaultBranch() {
      return (await repos.get(repo)).data.default_branch;
    },

    async isProtected(branch) {
      return (await repos.getBranch({ ...repo, branch })).data.protected;
    },

    async setStatus(_, sha, { state, description }) {
      await repos.createCommitStatus({
        ...repo,
        sha,
        state,
        context: STATUS_CONTEXT,
        description: fitStatusDescription(description),
      });
    },

    async getPullRequest(number) {
      return Pull.parse((await pulls.get({ ...repo, pull_number: number })).data);
    },

    async findOpenPullRequest(branch) {
      const { data } = await pulls.list({ ...repo, state: 'open', head: `${owner}:${branch}` });
      return z.array(Pull).parse(data)[0];
    },

    async createPullRequest({
      headBranch: head,
      baseBranch: base,
      title,
      description: body,
      isDraft,
    }) {
      const pull = { ...repo, head, base, title, body };
      if (!isDraft) return Pull.parse((await pulls.create(pull)).data);
      // Some GitHub plans have no drafts and answer 422. If the 422 had another cause, the second
      // call throws it again.
      const draft = await unlessRefused([422], pulls.create({ ...pull, draft: true }));
      return Pull.parse(
        (draft ?? (await pulls.create({ ...pull, title: draftTitle(title) }))).data,
      );
    },

    async updatePullRequest(number, { baseBranch: base, title, description: body }) {
      await pulls.update({ ...repo, pull_number: number, base, title, body });
    },

    // A webhook's `author_association` cannot replace this call, because private members arrive as
    // CONTRIBUTOR.
    async canWrite({ login }) {
      const pending = repos.getCollaboratorPermissionLevel({
        ...repo,
        username: login,
      });
      const answer = await unlessRefused([403, 404], pending);
      return answer?.data.permission === 'admin' || answer?.data.permission === 'write';
    },
  };
}
