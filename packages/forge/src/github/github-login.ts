import type { Octokit } from 'octokit';
import { z } from 'zod';
import { unlessRefused } from '../forge-error.ts';
import type { GraphQlClient } from './graphql-client.ts';

const Viewer = z.object({ viewer: z.object({ login: z.string() }) });

/**
 * The REST API ends an App's login in `[bot]`, and GraphQL mostly does not. Without the suffix, the
 * login could be a person's.
 */
export function botLogin(login: string): string {
  return login.endsWith('[bot]') ? login : `${login}[bot]`;
}

export async function findOwnLogin(
  octokit: Octokit,
  graphql: GraphQlClient,
): Promise<string | undefined> {
  const user = await unlessRefused([403], octokit.rest.users.getAuthenticated());
  return user ? user.data.login : findAppLogin(graphql);
}

/** An installation token may not call `/user`, but GraphQL names its App. */
export async function findAppLogin(graphql: GraphQlClient): Promise<string | undefined> {
  const answer = await unlessRefused([403, 404], graphql(Viewer, 'query { viewer { login } }'));
  return answer && botLogin(answer.viewer.login);
}
