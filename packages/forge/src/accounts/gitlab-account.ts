import { PersonalAccessTokens, Projects, Users } from '@gitbeaker/rest';
import { z } from 'zod';
import { unlessRefused } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';
import { gitLabOptions } from '../gitlab/gitlab-options.ts';
import type { Account, Identity } from './account.ts';
import { verifyToken } from './verify-token.ts';
import { parseResponse } from './parse-response.ts';

const User = z.object({ username: z.string(), email: z.string().nullish() });
const Token = z.object({ scopes: z.array(z.string()) });

const Project = z
  .object({
    path: z.string(),
    path_with_namespace: z.string(),
    http_url_to_repo: z.string(),
    default_branch: z.string().nullish(),
    visibility: z.string().optional(),
    description: z.string().nullish(),
    last_activity_at: z.string(),
  })
  .transform((project) => ({
    name: project.path,
    full_name: project.path_with_namespace,
    clone_url: project.http_url_to_repo,
    default_branch: project.default_branch ?? '',
    // An internal project counts as private, because reading it needs a token too.
    private: project.visibility !== 'public',
    description: project.description ?? '',
    updated_at: project.last_activity_at,
  }));

export function gitLabAccount(access: ForgeAccess): Account {
  const options = gitLabOptions(access);

  async function identify(): Promise<Identity> {
    const user = parseResponse(access.host, User, await new Users(options).showCurrentUser());
    // Older servers and other kinds of token do not report their scopes.
    const token = await unlessRefused(
      [400, 401, 403, 404],
      new PersonalAccessTokens(options).show(),
    );
    const scopes = Token.safeParse(token).data?.scopes.join(', ');
    return { username: user.username, email: user.email ?? undefined, scopes };
  }

  return {
    verify: () => verifyToken(identify),

    async listRepositories(page, perPage) {
      const projects = await new Projects(options).all<false, 'offset'>({
        // Without `membership`, GitLab lists every public project on the server.
        membership: true,
        orderBy: 'last_activity_at',
        page,
        perPage,
        maxPages: 1,
      });
      return parseResponse(access.host, z.array(Project), projects);
    },
  };
}
