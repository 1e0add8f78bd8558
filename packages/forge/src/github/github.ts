import { unlessRefused } from '../forge-error.ts';
import type { CommonForge, ForgeAccess } from '../forge.ts';
import { createOctokit } from './create-octokit.ts';
import { gitHubReviews, type GitHubReviews } from './github-reviews.ts';

export interface GitHub extends CommonForge {
  type: 'github';
  reviews: GitHubReviews;
}

export function connectGitHub(access: ForgeAccess, path: string): GitHub {
  const octokit = createOctokit(access);
  const [owner = '', name = ''] = path.split('/');
  const repo = { owner, repo: name };

  return {
    type: 'github',
    reviews: gitHubReviews(octokit, repo),

    async getPullRequest(number) {
      const { data } = await octokit.rest.pulls.get({ ...repo, pull_number: number });
      return {
        number,
        url: data.html_url,
        title: data.title,
        description: data.body ?? '',
        author: data.user ? { id: Number(data.user.id), login: data.user.login } : undefined,
        headCommit: data.head.sha,
        baseBranch: data.base.ref,
      };
    },

    // A payload's `author_association` is no permission: private members arrive as CONTRIBUTOR.
    async canWrite({ login }) {
      const asking = octokit.rest.repos.getCollaboratorPermissionLevel({
        ...repo,
        username: login,
      });
      const answer = await unlessRefused([403, 404], asking);
      return answer?.data.permission === 'admin' || answer?.data.permission === 'write';
    },
  };
}
