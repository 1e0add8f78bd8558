import type { GitHubApp, Repository } from '@codeforge/contract';
import type { Octokit } from 'octokit';
import { z } from 'zod';
import { ForgeError, unlessRefused } from '../forge-error.ts';
import { botLogin } from '../github/github-login.ts';
import {
  describeWrongApp,
  MintedToken,
  signInAsApp,
  type AppAccess,
} from '../github/sign-in-as-app.ts';
import type { Account, Identity } from './account.ts';
import { gitHubAccount } from './github-account.ts';
import { verifyToken } from './verify-token.ts';
import { parseResponse } from './parse-response.ts';

const PAGE_SIZE = 100;

const App = z.object({
  slug: z.string(),
  permissions: z.record(z.string(), z.string()).default({}),
});
const Installations = z.array(z.object({ id: z.number(), suspended_at: z.string().nullish() }));

export function connectAppAccount(access: AppAccess, app: GitHubApp): Account {
  /**
   * Lists the active installations that the key may use. Throws if there are none, as the key is
   * then useless.
   */
  async function listInstallations(octokit: Octokit): Promise<number[]> {
    const pending = octokit.paginate(octokit.rest.apps.listInstallations, { per_page: PAGE_SIZE });
    const response = await unlessRefused([401, 404], pending);
    if (!response) throw new ForgeError(401, describeWrongApp(access, app));
    const ids = parseResponse(access.host, Installations, response)
      .filter(({ id, suspended_at }) => !suspended_at && id === (app.installationId ?? id))
      .map(({ id }) => id);
    if (ids.length > 0) return ids;
    const problem = app.installationId
      ? `has no active installation ${app.installationId}; correct installation_id, or leave it out`
      : 'is not installed anywhere; install it on your repositories';
    throw new ForgeError(403, `App ${app.appId} ${problem}`);
  }

  async function identify(): Promise<Identity> {
    const octokit = await signInAsApp(access, app);
    await listInstallations(octokit);
    const { slug, permissions } = parseResponse(
      access.host,
      App,
      (await octokit.rest.apps.getAuthenticated()).data,
    );
    const scopes = Object.entries(permissions).map(([name, level]) => `${name}:${level}`);
    return { username: botLogin(slug), scopes: scopes.join(', ') };
  }

  /** Each installation has its own list of repositories, which only its own token can read. */
  async function* walkRepositories(): AsyncGenerator<Repository> {
    const octokit = await signInAsApp(access, app);
    for (const installation_id of await listInstallations(octokit)) {
      const { data } = await octokit.rest.apps.createInstallationAccessToken({
        installation_id,
        permissions: { metadata: 'read' },
      });
      const account = gitHubAccount({
        ...access,
        token: parseResponse(access.host, MintedToken, data).token,
      });
      for (let page = 1, isFull = true; isFull; page++) {
        const repositories = await account.listRepositories(page, PAGE_SIZE);
        yield* repositories;
        isFull = repositories.length === PAGE_SIZE;
      }
    }
  }

  return {
    verify: () => verifyToken(identify),

    async listRepositories(page, perPage) {
      const seen: Repository[] = [];
      for await (const repository of walkRepositories()) {
        if (seen.push(repository) === page * perPage) break;
      }
      return seen.slice((page - 1) * perPage);
    },
  };
}
