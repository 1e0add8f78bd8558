import type { ForgeType } from '@codeforge/runtime';
import type { ForgeAccess } from './forge.ts';
import { gitHubWebhook } from './github/github-webhook.ts';
import { connectGitHub, type GitHub } from './github/github.ts';
import { gitLabWebhook } from './gitlab/gitlab-webhook.ts';
import { connectGitLab, type GitLab } from './gitlab/gitlab.ts';
import type { ForgeRepo } from './locate-repo.ts';
import type { WebhookReader } from './webhook.ts';

/** Reviews differ too much between the forges to hide, so each adds its own calls for them. */
export type Forge = GitHub | GitLab;

export function connectForge({ host, path }: ForgeRepo, access: Omit<ForgeAccess, 'host'>): Forge {
  const connect = host.type === 'github' ? connectGitHub : connectGitLab;
  return connect({ ...access, host }, path);
}

export const webhookReaders: Record<ForgeType, WebhookReader> = {
  github: gitHubWebhook,
  gitlab: gitLabWebhook,
};
