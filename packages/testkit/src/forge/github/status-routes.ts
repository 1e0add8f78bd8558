import { z } from 'zod';
import { Refusal } from '../forge-state.ts';
import type { GitHubRoutes } from './github-router.ts';

const MAX_DESCRIPTION_CHARACTERS = 140;
const MAX_STATUSES = 1000;

const Status = z.object({
  state: z.string(),
  context: z.string().default('default'),
  description: z.string().default(''),
  target_url: z.url().optional(),
});

const invalid = (message: string): Refusal =>
  new Refusal(422, {
    message: 'Validation Failed',
    errors: [{ resource: 'Status', code: 'custom', message }],
  });

export const gitHubStatusRoutes: GitHubRoutes = {
  'GET /repos/{owner}/{repo}/branches/{branch}': ({ request, response, repo }) => {
    const branch = repo.findBranch(String(request.params.branch));
    if (!branch) throw new Refusal(404, { message: 'Branch not found' });
    response.json(branch);
  },
  'POST /repos/{owner}/{repo}/statuses/{sha}': ({ request, response, repo, user }) => {
    if (!user.canWrite) throw new Refusal(404, { message: 'Not Found' });
    const commit = String(request.params.sha);
    const { target_url: url, ...sent } = Status.parse(request.body);
    const status = { ...sent, commit, url };
    if (repo.findCommit(commit) !== commit) throw invalid(`No commit found for SHA: ${commit}`);
    if (status.description.length > MAX_DESCRIPTION_CHARACTERS)
      throw invalid('description is too long (maximum is 140 characters)');
    if (/[\u{10000}-\u{10FFFF}]/u.test(status.description))
      throw invalid("description doesn't accept 4-byte Unicode");
    const earlier = repo.statuses.filter(
      (other) =>
        other.commit === commit && other.context.toLowerCase() === status.context.toLowerCase(),
    );
    if (earlier.length >= MAX_STATUSES)
      throw invalid('This SHA and context has reached the maximum number of statuses.');
    repo.statuses.push(status);
    response.status(201).json(status);
  },
};
