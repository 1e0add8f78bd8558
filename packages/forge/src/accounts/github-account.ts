import { z } from 'zod';
import { unlessRefused, isRefusal } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';
import { createOctokit } from '../github/create-octokit.ts';
import type { Account, Identity } from './account.ts';
import { verifyToken } from './verify-token.ts';
import { parseResponse } from './parse-response.ts';

const TextOrNone = z
  .string()
  .nullish()
  .transform((text) => text ?? '');

const User = z.object({ login: z.string(), email: z.string().nullish() });

const Repositories = z.array(
  z.object({
    name: z.string(),
    full_name: z.string(),
    clone_url: z.string(),
    default_branch: TextOrNone,
    private: z.boolean(),
    description: TextOrNone,
    updated_at: TextOrNone,
  }),
);

const Installation = z.object({ repositories: Repositories });

export function gitHubAccount(access: ForgeAccess): Account {
  const { rest } = createOctokit(access);

  /**
   * An App's installation token is not a user. `/user` refuses it, and another endpoint lists its
   * repositories.
   */
  async function listAsInstallation(
    refusal: unknown,
    paging: { page: number; per_page: number },
  ): Promise<z.output<typeof Repositories>> {
    if (!isRefusal(refusal, [403])) throw refusal;
    const pending = rest.apps.listReposAccessibleToInstallation(paging);
    const response = await unlessRefused([401, 403, 404], pending);
    if (!response) throw refusal;
    return parseResponse(access.host, Installation, response.data).repositories;
  }

  async function identify(): Promise<Identity> {
    try {
      const { data, headers } = await rest.users.getAuthenticated();
      const { login, email } = parseResponse(access.host, User, data);
      return { username: login, email: email ?? undefined, scopes: headers['x-oauth-scopes'] };
    } catch (error) {
      await listAsInstallation(error, { page: 1, per_page: 1 });
      return {};
    }
  }

  return {
    verify: () => verifyToken(identify),

    async listRepositories(page, perPage) {
      const paging = { page, per_page: perPage };
      try {
        const { data } = await rest.repos.listForAuthenticatedUser({ ...paging, sort: 'updated' });
        return parseResponse(access.host, Repositories, data);
      } catch (error) {
        return listAsInstallation(error, paging);
      }
    },
  };
}
