import type { ForgeHost } from '@codeforge/runtime';

export interface ForgeUser {
  id: number;
  login: string;
}

export interface PullRequest {
  number: number;
  url: string;
  title: string;
  description: string;
  author: ForgeUser | undefined;
  state: 'open' | 'closed' | 'merged';
  isDraft: boolean;
  /** Its branch is in another repository. */
  isFork: boolean;
  headCommit: string;
  headBranch: string;
  baseBranch: string;
}

export type PullRequestText = Pick<PullRequest, 'title' | 'description' | 'baseBranch'>;

/** What both forges do alike, for one repository. No call is ever retried here. */
export interface CommonForge {
  getPullRequest(number: number): Promise<PullRequest>;
  /** The one from this repository's own branch. A fork may have a branch of the same name. */
  findOpenPullRequest(headBranch: string): Promise<PullRequest | undefined>;
  createPullRequest(pull: PullRequestText & { headBranch: string }): Promise<PullRequest>;
  updatePullRequest(number: number, pull: PullRequestText): Promise<void>;
  canWrite(user: ForgeUser): Promise<boolean>;
}

export interface ForgeAccess {
  host: ForgeHost;
  token: string | undefined;
  fetch: typeof fetch;
  signal: AbortSignal;
}
