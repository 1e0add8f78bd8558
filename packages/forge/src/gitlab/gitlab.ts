import { MergeRequests, ProjectMembers } from '@gitbeaker/rest';
import { z } from 'zod';
import { unlessRefused } from '../forge-error.ts';
import type { CommonForge, ForgeAccess } from '../forge.ts';
import { gitLabDiscussions, type GitLabDiscussions } from './gitlab-discussions.ts';
import { gitLabOptions } from './gitlab-options.ts';

export interface GitLab extends CommonForge {
  type: 'gitlab';
  discussions: GitLabDiscussions;
}

const DEVELOPER = 30;

const MergeRequest = z
  .object({
    iid: z.number(),
    web_url: z.string(),
    title: z.string(),
    description: z.string().nullable(),
    author: z.object({ id: z.number(), username: z.string() }).nullish(),
    sha: z.string().nullable(),
    target_branch: z.string(),
  })
  .transform((request) => ({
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

  return {
    type: 'gitlab',
    discussions: gitLabDiscussions(options, path),

    async getPullRequest(iid) {
      return MergeRequest.parse(await new MergeRequests(options).show(path, iid));
    },

    async canWrite({ id }) {
      const asking = new ProjectMembers(options).show(path, id, { includeInherited: true });
      const member = await unlessRefused([403, 404], asking);
      return Number(member?.access_level) >= DEVELOPER;
    },
  };
}
