import { z } from 'zod';
import type { FakeRepo } from '../fake-repo.ts';
import { sendPage } from '../forge-middleware.ts';
import type { GitLabRoutes } from './gitlab-router.ts';

const ProjectQuery = z.strictObject({
  membership: z.stringbool().default(false),
  order_by: z
    .enum(['id', 'name', 'path', 'created_at', 'updated_at', 'last_activity_at'])
    .optional(),
  page: z.coerce.number().int().min(1).optional(),
  per_page: z.coerce.number().int().min(1).optional(),
});

function presentProject(repo: FakeRepo): object {
  const path = repo.path.split('/').at(-1);
  return {
    name: path?.toUpperCase(),
    path,
    path_with_namespace: repo.path,
    web_url: repo.webUrl,
    http_url_to_repo: repo.cloneUrl,
    default_branch: repo.findCommit('refs/heads/main') ? 'main' : null,
    visibility: repo.isPrivate ? 'private' : 'public',
    description: null,
    last_activity_at: '2026-02-20T10:00:00.000Z',
  };
}

export const gitLabAccountRoutes: GitLabRoutes = {
  'GET /user': ({ user, response }) => {
    const email = `${user.login}@example.com`;
    response.json({
      id: user.id,
      username: user.login,
      name: user.name ?? user.login,
      email,
      commit_email: email,
      public_email: user.publicEmail ?? null,
    });
  },

  'GET /personal_access_tokens/self': ({ user, response }) => {
    response.json({ user_id: user.id, active: true, scopes: ['api', 'write_repository'] });
  },

  'GET /projects/:id': ({ response, repo }) => response.json(presentProject(repo)),

  'GET /projects': ({ user, state, request, response }) => {
    const { membership } = ProjectQuery.parse(request.query);
    const shown = [...state.repos.values()].filter((repo) =>
      membership ? user.canWrite : repo.isVisibleTo(user),
    );
    sendPage(request, response, shown.map(presentProject), 20);
  },
};
