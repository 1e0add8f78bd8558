import type { GitHubApp } from '@codeforge/contract';
import { sha256 } from '@codeforge/runtime';
import { z } from 'zod';
import { parseResponse } from '../accounts/parse-response.ts';
import { ForgeError, isRefusal } from '../forge-error.ts';
import type { ForgeRepo } from '../locate-repo.ts';
import { describeWrongApp, MintedToken, signInAsApp, type AppAccess } from './sign-in-as-app.ts';

/**
 * A cached token is reused only if it has this long left, which covers a clone or posting a long
 * review.
 */
const MIN_REMAINING_MS = 10 * 60_000;

const Installation = z.object({ id: z.number() });

type Minted = z.output<typeof MintedToken>;

export interface AppTokens {
  /** Returns an installation token that is limited to this repository. */
  get(app: GitHubApp, repo: ForgeRepo, signal: AbortSignal): Promise<string>;
  /** Lists every token that may still be valid, so that they can be masked. */
  list(): string[];
}

async function mint(access: AppAccess, app: GitHubApp, path: string): Promise<Minted> {
  const { apps } = (await signInAsApp(access, app)).rest;
  const [owner = '', repo = ''] = path.split('/');
  const installation_id =
    app.installationId ??
    parseResponse(access.host, Installation, (await apps.getRepoInstallation({ owner, repo })).data)
      .id;
  const { data } = await apps.createInstallationAccessToken({
    installation_id,
    repositories: [repo],
  });
  const minted = parseResponse(access.host, MintedToken, data);
  // The request names no owner, so another owner's installation would return a token for its own
  // repository of that name.
  if (
    minted.repositories?.some(({ full_name }) => full_name.toLowerCase() !== path.toLowerCase())
  ) {
    throw new ForgeError(404, `installation ${installation_id} belongs to another owner`);
  }
  return minted;
}

async function mintOrExplain(access: AppAccess, app: GitHubApp, path: string): Promise<Minted> {
  try {
    return await mint(access, app, path);
  } catch (error) {
    if (isRefusal(error, [401])) throw new ForgeError(401, describeWrongApp(access, app));
    if (!isRefusal(error, [404, 422])) throw error;
    const remedy = app.installationId
      ? `add it to installation ${app.installationId}, or store the key without installation_id`
      : 'install it there';
    throw new ForgeError(404, `App ${app.appId} is not installed on ${path}; ${remedy}`);
  }
}

export function createAppTokens(fetch: typeof globalThis.fetch): AppTokens {
  /**
   * The tokens are kept oldest first. A replaced token stays until it expires, because it must
   * still be masked.
   */
  let cached: (Minted & { cacheKey: string })[] = [];

  return {
    async get(app, { host, path }, signal) {
      // The cache key includes the private key, so knowing an App's id is not enough to get its
      // tokens.
      const cacheKey = sha256(JSON.stringify([host.url, path, app]));
      const last = cached.findLast((minted) => minted.cacheKey === cacheKey);
      if (last && last.expires_at.getTime() - Date.now() > MIN_REMAINING_MS) return last.token;
      const minted = await mintOrExplain({ host, fetch, signal }, app, path);
      cached = [
        ...cached.filter(({ expires_at }) => expires_at > new Date()),
        { ...minted, cacheKey },
      ];
      return minted.token;
    },
    list: () => cached.map(({ token }) => token),
  };
}
