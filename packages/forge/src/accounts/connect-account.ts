import type { ForgeAccess } from '../forge.ts';
import type { Account } from './account.ts';
import { gitHubAccount } from './github-account.ts';
import { gitLabAccount } from './gitlab-account.ts';

export function connectAccount(access: ForgeAccess): Account {
  return access.host.type === 'github' ? gitHubAccount(access) : gitLabAccount(access);
}
