import { CodeForgeError } from '@codeforge/runtime';
import { Branches, MergeRequests, ProjectMembers, Projects, Users } from '@gitbeaker/rest';
import { z } from 'zod';
import { memoize } from '../memoize.ts';
import { draftTitle } from '../draft-title.ts';
import { ForgeError, unlessRefused } from '../forge-error.ts';
import type { CommonForge, ForgeAccess, PullRequest } from '../forge.ts';
import { gitLabApprovals, type GitLabApprovals } from './gitlab-approvals.ts';
import { toGitLabCommitAccount } from './gitlab-commit-account.ts';
import { gitLabConversation } from './gitlab-conversation.ts';
import { gitLabDiscussions, type GitLabDiscussions } from './gitlab-discussions.ts';
import { gitLabOptions } from './gitlab-options.ts';
import { gitLabStatusSetter } from './gitlab-status.ts';
import { gitLabTraits } from './gitlab-traits.ts';

export interface GitLab extends CommonForge {
  type: 'gitlab';
  discussions: GitLabDiscussions;
  approvals: GitLabApprovals;
}

const DEVELOPER = 30;

/** An empty project has no default branch yet. */
const Project = z.object({ default_branch: z.string().nullish() });

const MergeRequest = z
  .object({
    iid: z.number(),
    web_url: z.string(),
    title: z.string(),
    description: z.string().nullable(),
    author: z.object({ id: z.number(), username: z.string() }).nullish(),
    sha: z.string().nullish(),
    state: z.string(),
    draft: z.boolean().nullish(),
    source_branch: z.string(),
    target_branch: z.string(),
    source_project_id: z.number().nullish(),
    target_project_id: z.number().nullish(),
  })
  .transform((request): PullRequest => ({
    state: request.state === 'closed' || request.state === 'merged' ? request.state : 'open',
    isDraft: request.draft ?? false,
    isFork: request.source_project_id !== request.target_project_id,
    headBranch: request.source_branch,
    number: request.iid,
    url: request.web_url,
    title: request.title,
    description: request.description ?? '',
    author: request.author ? { id: request.author.id, login: request.author.username } : undefined,
    headCommit: request.sha ?? '',
    baseBranch: request.target_branch,
  }));

export function connectGitLab(access: ForgeAccess, path: string): GitLab {
  const options = gitLabOptions(access);
  const requests = new MergeRequests(options);
  const conversation = gitLabConversation(options, path);
  const findOwnUser = memoize(async () =>
    access.token ? unlessRefused([403], new Users(options).showCurrentUser()) : undefined,
  );

  return {
    type: 'gitlab',
    traits: gitLabTraits,
    discussions: gitLabDiscussions(options, path),
    approvals: gitLabApprovals(options, path),
    ...conversation,
    listThreadsWithFallback: conversation.listThreads,
    setStatus: gitLabStatusSetter(options, path),

    whoAmI: async () => (await findOwnUser())?.username,

    async findCommitAccount() {
      const user = await findOwnUser();
      return user && toGitLabCommitAccount(user);
    },

    async getDefaultBranch() {
      const branch = Project.parse(await new Projects(options).show(path)).default_branch;
      if (branch) return branch;
      const message = `${path} shows no default branch; push a first commit, or let the token read the code`;
      throw new CodeForgeError('provider_refused', message);
    },

    async isProtected(branch) {
      return (await new Branches(options).show(path, branch)).protected;
    },

    async getPullRequest(iid) {
      return MergeRequest.parse(await requests.show(path, iid));
    },

    async findOpenPullRequest(sourceBranch) {
      const open = await requests.all({ projectId: path, state: 'opened', sourceBranch });
      return z
        .array(MergeRequest)
        .parse(open)
        .find(({ isFork }) => !isFork);
    },

    async createPullRequest({ headBranch, baseBranch, title: plain, description, isDraft }) {
      const title = isDraft ? draftTitle(plain) : plain;
      try {
        return MergeRequest.parse(
          await requests.create(path, headBranch, baseBranch, title, { description }),
        );
      } catch (cause) {
        // GitLab may not know the branch for a moment after a push, so a 400 counts as temporary.
        if (!(cause instanceof ForgeError && cause.status === 400)) throw cause;
        throw new CodeForgeError('provider_unavailable', cause.message);
      }
    },

    async updatePullRequest(iid, { baseBranch: targetBranch, title, description }) {
      await requests.edit(path, iid, { targetBranch, title, description });
    },

    async canWrite({ id }) {
      const pending = new ProjectMembers(options).show(path, id, { includeInherited: true });
      const member = await unlessRefused([403, 404], pending);
      return Number(member?.access_level) >= DEVELOPER;
    },
  };
}
