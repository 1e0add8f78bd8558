import { z } from 'zod';
import { FakePull } from '../fake-repo.ts';
import { sendPage } from '../forge-middleware.ts';
import { Refusal } from '../forge-state.ts';
import { USERS } from '../users.ts';
import { presentUser } from './account-routes.ts';
import type { GitHubCall, GitHubRoutes } from './github-router.ts';

const MAX_LISTED_FILES = 3000;
const STATUSES: Record<string, string> = { A: 'added', D: 'removed', R: 'renamed', T: 'changed' };

export function presentPull(
  pull: FakePull,
): Record<string, unknown> & { head: object; base: object } {
  const { title, description, author, headBranch, baseBranch, isDraft } = pull.details;
  return {
    number: pull.number,
    html_url: pull.url,
    state: pull.state === 'open' ? 'open' : 'closed',
    title,
    body: description || null,
    draft: isDraft,
    updated_at: pull.lastActivity.toISOString(),
    user: presentUser(author),
    author_association: 'CONTRIBUTOR',
    merged_at: pull.state === 'merged' ? new Date().toISOString() : null,
    head: {
      ref: headBranch,
      sha: pull.headCommit,
      repo: { full_name: pull.details.isFork ? 'stranger/fork' : pull.repo.path },
    },
    base: {
      ref: baseBranch,
      sha: pull.versions.at(-1)?.start,
      repo: { full_name: pull.repo.path },
    },
  };
}

const NewPull = z.object({
  head: z.string(),
  base: z.string(),
  title: z.string(),
  body: z.string().max(65_536).default(''),
  draft: z.boolean().default(false),
});

const invalid = (error: object): Refusal =>
  new Refusal(422, {
    message: 'Validation Failed',
    errors: [{ resource: 'PullRequest', ...error }],
  });

function createPull({ request, response, repo, user }: GitHubCall): void {
  const {
    head: headBranch,
    base: baseBranch,
    title,
    body: description,
    draft: isDraft,
  } = NewPull.parse(request.body);
  const [head, base] = [headBranch, baseBranch].map((name) =>
    repo.findCommit(`refs/heads/${name}`),
  );
  if (!head || !base) throw invalid({ field: head ? 'base' : 'head', code: 'invalid' });
  if (repo.findOpenPull(headBranch))
    throw invalid({
      code: 'custom',
      message: `A pull request already exists for acme:${headBranch}.`,
    });
  if (repo.git('merge-base', base, head) === head)
    throw invalid({
      code: 'custom',
      message: `No commits between ${baseBranch} and ${headBranch}`,
    });
  const pull = new FakePull(repo, {
    title,
    description,
    headBranch,
    baseBranch,
    isDraft,
    author: user,
  });
  pull.moveTo(head);
  response.status(201).json(presentPull(pull));
}

export const pullRoutes: GitHubRoutes = {
  'POST /repos/{owner}/{repo}/pulls': createPull,

  'GET /repos/{owner}/{repo}/pulls': ({ request, response, repo }) => {
    // GitHub ignores a `head` filter that has no owner, and lists every pull request.
    const branch = /^acme:(.+)/.exec(z.string().default('').parse(request.query.head))?.[1];
    const { base, sort, direction } = z.record(z.string(), z.string()).parse({ ...request.query });
    const pulls = branch
      ? [repo.findOpenPull(branch) ?? []].flat()
      : repo.listOpenPulls(base, sort === 'updated' && direction === 'asc');
    sendPage(request, response, pulls.map(presentPull), 30);
  },

  'PATCH /repos/{owner}/{repo}/pulls/{pull_number}': ({ request, response, pull }) => {
    const {
      base: baseBranch,
      title,
      body: description,
    } = NewPull.omit({ head: true }).parse(request.body);
    Object.assign(pull.details, { baseBranch, title, description });
    response.json(presentPull(pull));
  },
  'GET /repos/{owner}/{repo}/pulls/{pull_number}': ({ response, pull }) =>
    response.json(presentPull(pull)),

  'GET /repos/{owner}/{repo}/pulls/{pull_number}/files': ({ request, response, pull }) => {
    const files = pull.filesAt().map(({ path, oldPath, status, patch }) => ({
      filename: path,
      previous_filename: status === 'R' ? oldPath : undefined,
      status: STATUSES[status] ?? 'modified',
      patch,
    }));
    sendPage(request, response, files.slice(0, MAX_LISTED_FILES), 30);
  },

  'GET /repos/{owner}/{repo}/collaborators/{username}/permission': ({
    request,
    response,
    user,
    repo,
  }) => {
    if (!user.canWrite)
      throw new Refusal(403, { message: 'Must have push access to view collaborator permission.' });
    const requested = USERS.find(({ login }) => login === request.params.username);
    if (!requested) throw new Refusal(404, { message: 'Not Found' });
    response.json({ permission: requested.canWrite ? 'write' : repo.isPrivate ? 'none' : 'read' });
  },
};
