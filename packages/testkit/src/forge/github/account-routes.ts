import type { FakeRepo } from '../fake-repo.ts';
import { sendPage } from '../forge-middleware.ts';
import { Refusal } from '../forge-state.ts';
import { USERS, type FakeUser } from '../users.ts';
import type { GitHubRoutes } from './github-router.ts';

export function presentUser({ id, login, isBot }: FakeUser): object {
  return { id, login, type: isBot ? 'Bot' : 'User' };
}

function presentProfile(user: FakeUser): object {
  return { ...presentUser(user), name: user.name ?? null, email: user.publicEmail ?? null };
}

export function presentRepository(repo: FakeRepo): object {
  return {
    name: repo.path.split('/').at(-1),
    full_name: repo.path,
    html_url: repo.webUrl,
    clone_url: repo.cloneUrl,
    default_branch: 'main',
    private: repo.isPrivate,
    description: null,
    updated_at: '2026-02-20T10:00:00Z',
  };
}

export const gitHubAccountRoutes: GitHubRoutes = {
  'GET /user': ({ user, response }) => {
    response.set('x-oauth-scopes', 'repo, read:org');
    response.json(presentProfile(user));
  },

  'GET /users/{username}': ({ request, response }) => {
    const user = USERS.find(({ login }) => login === request.params.username);
    if (!user) throw new Refusal(404, { message: 'Not Found' });
    response.json(presentProfile(user));
  },

  'GET /user/repos': ({ user, state, request, response }) => {
    const own = user.canWrite ? [...state.repos.values()] : [];
    sendPage(request, response, own.map(presentRepository), 30);
  },

  'GET /repos/{owner}/{repo}': ({ response, repo }) => response.json(presentRepository(repo)),

  'GET /installation/repositories': () => {
    throw new Refusal(403, { message: 'You must authenticate with an installation access token' });
  },
};
