import type { Octokit } from 'octokit';
import { z } from 'zod';
import { unlessRefused } from '../forge-error.ts';
import type { AskGraphQl } from './ask-graphql.ts';

const Viewer = z.object({ viewer: z.object({ login: z.string() }) });

/** REST ends an App's login in `[bot]`, and GraphQL mostly does not. Without it, it may be a person's. */
export function botLogin(login: string): string {
  return login.endsWith('[bot]') ? login : `${login}[bot]`;
}

export async function findOwnLogin(octokit: Octokit, ask: AskGraphQl): Promise<string | undefined> {
  const user = await unlessRefused([403], octokit.rest.users.getAuthenticated());
  if (user) return user.data.login;
  // `/user` is closed to an installation's token.
  const answer = await unlessRefused([403, 404], ask(Viewer, 'query { viewer { login } }'));
  return answer && botLogin(answer.viewer.login);
}
