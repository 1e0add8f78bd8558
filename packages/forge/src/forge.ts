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
  headCommit: string;
  baseBranch: string;
}

/** What both forges do alike, for one repository. No call is ever retried here. */
export interface CommonForge {
  getPullRequest(number: number): Promise<PullRequest>;
  canWrite(user: ForgeUser): Promise<boolean>;
}

export interface ForgeAccess {
  host: ForgeHost;
  token: string | undefined;
  fetch: typeof fetch;
  signal: AbortSignal;
}
