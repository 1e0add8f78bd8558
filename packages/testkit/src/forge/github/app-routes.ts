import { z } from 'zod';
import { sendPage } from '../forge-middleware.ts';
import { Refusal } from '../forge-state.ts';
import { APP_BOT } from '../users.ts';
import type { GitHubCall, GitHubRoutes } from './github-router.ts';

const PERMISSIONS = {
  contents: 'write',
  metadata: 'read',
  pull_requests: 'write',
  statuses: 'write',
};

const TokenRequest = z.object({ repositories: z.array(z.string()).optional() });

function mintToken({ app, state, request, response }: GitHubCall): void {
  const owner = app.installations.find(
    ({ id }) => id === Number(request.params.installation_id),
  )?.owner;
  if (!owner) throw new Refusal(404, { message: 'Not Found' });
  const covered = [...state.repos.keys()].filter((path) => path.startsWith(`${owner}/`));
  const requested = TokenRequest.parse(request.body ?? {}).repositories?.map(
    (name) => `${owner}/${name}`,
  );
  if (requested?.some((path) => !covered.includes(path)))
    throw new Refusal(422, { message: 'A repository is not accessible to the installation.' });
  const repositories = requested?.map((full_name) => ({ full_name }));
  response.status(201).json({ ...app.mint(requested ?? covered), repositories });
}

export const appRoutes: GitHubRoutes = {
  'GET /app': ({ app, response }) =>
    response.json({
      id: app.id,
      slug: APP_BOT.login.replace('[bot]', ''),
      permissions: PERMISSIONS,
    }),

  'GET /app/installations': ({ app, request, response }) => {
    const installations = app.installations.map(({ id, owner }) => ({
      id,
      account: { login: owner },
      suspended_at: null,
    }));
    sendPage(request, response, installations, 30);
  },

  'GET /repos/{owner}/{repo}/installation': ({ app, state, request, response }) => {
    const installation = app.installations.find(({ owner }) => owner === request.params.owner);
    if (!installation || !state.repos.has(`${installation.owner}/${String(request.params.repo)}`))
      throw new Refusal(404, { message: 'Not Found' });
    response.json({ id: installation.id });
  },

  'POST /app/installations/{installation_id}/access_tokens': mintToken,
};
