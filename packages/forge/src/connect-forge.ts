import type { ForgeType } from '@codeforge/runtime';
import type { Account } from './accounts/account.ts';
import { gitHubAccount } from './accounts/github-account.ts';
import { gitLabAccount } from './accounts/gitlab-account.ts';
import type { ForgeAccess } from './forge.ts';
import { connectGitHubBoard } from './github/github-board.ts';
import { connectGitHubProject } from './github/github-project.ts';
import { connectGitHub, type GitHub } from './github/github.ts';
import { connectGitLabBoard } from './gitlab/gitlab-board.ts';
import { connectGitLabProject } from './gitlab/gitlab-project.ts';
import { connectGitLab, type GitLab } from './gitlab/gitlab.ts';
import type { ForgeRepo } from './locate-repo.ts';
import type { Project } from './project.ts';
import type { IssueBoard } from './trackers/issue-board.ts';

/** Reviews differ too much between the forges to hide, so each client adds its own review calls. */
export interface ForgeClients {
  github: GitHub;
  gitlab: GitLab;
}

export type Forge = ForgeClients[ForgeType];

interface Adapter {
  forge(access: ForgeAccess, path: string): Forge;
  project(access: ForgeAccess, path: string): Project;
  board(access: ForgeAccess, path: string): IssueBoard;
  account(access: ForgeAccess): Account;
}

const adapters: Record<ForgeType, Adapter> = {
  github: {
    forge: connectGitHub,
    project: connectGitHubProject,
    board: connectGitHubBoard,
    account: gitHubAccount,
  },
  gitlab: {
    forge: connectGitLab,
    project: connectGitLabProject,
    board: connectGitLabBoard,
    account: gitLabAccount,
  },
};

type RepoAccess = Omit<ForgeAccess, 'host'>;

export function connectForge({ host, path }: ForgeRepo, access: RepoAccess): Forge {
  return adapters[host.type].forge({ ...access, host }, path);
}

export function connectProject({ host, path }: ForgeRepo, access: RepoAccess): Project {
  return adapters[host.type].project({ ...access, host }, path);
}

export function connectIssueBoard({ host, path }: ForgeRepo, access: RepoAccess): IssueBoard {
  return adapters[host.type].board({ ...access, host }, path);
}

export function connectAccount(access: ForgeAccess): Account {
  return adapters[access.host.type].account(access);
}
