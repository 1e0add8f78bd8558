import type { Octokit } from 'octokit';
import { z } from 'zod';
import { unlessRefused } from '../forge-error.ts';
import type { CommitAccount } from '../forge.ts';
import { findAppLogin } from './github-login.ts';
import type { GraphQlClient } from './graphql-client.ts';

const User = z.object({
  id: z.number(),
  login: z.string(),
  name: z.string().nullish(),
  /** The address on the public profile. A private one is never shown here. */
  email: z.string().nullish(),
});

/** An App commits as its bot user, whose id is not the App's. */
async function findBotUser(octokit: Octokit, graphql: GraphQlClient): Promise<unknown> {
  const username = await findAppLogin(graphql);
  if (!username) return undefined;
  return (await unlessRefused([403, 404], octokit.rest.users.getByUsername({ username })))?.data;
}

export async function findGitHubCommitAccount(
  octokit: Octokit,
  graphql: GraphQlClient,
  hostUrl: string,
): Promise<CommitAccount | undefined> {
  const own = await unlessRefused([403], octokit.rest.users.getAuthenticated());
  const user = User.optional().parse(own?.data ?? (await findBotUser(octokit, graphql)));
  if (!user) return undefined;
  const noReply = `${user.id}+${user.login}@users.noreply.${new URL(hostUrl).hostname}`;
  return { name: user.name || user.login, emails: user.email ? [user.email, noReply] : [noReply] };
}
