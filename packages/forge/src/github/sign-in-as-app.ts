import type { GitHubApp } from '@codeforge/contract';
import { App, Octokit } from 'octokit';
import { z } from 'zod';
import type { ForgeAccess } from '../forge.ts';
import { createOctokit } from './create-octokit.ts';

export type AppAccess = Omit<ForgeAccess, 'token'>;

const Signed = z.object({ token: z.string() });

export const MintedToken = z.object({
  token: z.string(),
  expires_at: z.coerce.date(),
  repositories: z.array(z.object({ full_name: z.string() })).optional(),
});

/**
 * Returns a client that is authenticated as the App itself for a few minutes. Octokit only signs
 * the JWT: when it mints tokens, it shares in-flight calls across the process by installation id,
 * whatever their host and key.
 */
export async function signInAsApp(
  access: AppAccess,
  { appId, privateKey }: GitHubApp,
): Promise<Octokit> {
  const signer = new App({
    appId,
    privateKey,
    Octokit: Octokit.defaults({ throttle: { enabled: false } }),
  });
  const { token } = Signed.parse(await signer.octokit.auth({ type: 'app' }));
  return createOctokit({ ...access, token });
}

/** Replaces GitHub's message, which speaks of a token that the user never gave. */
export function describeWrongApp({ host }: AppAccess, { appId }: GitHubApp): string {
  return `${host.url} does not take this private key for App ${appId}; check app_id, private_key and this machine's clock`;
}
