import type { FakeUser } from './users.ts';

/** Whatever was posted on a pull request. */
export interface Post {
  id: number;
  author: FakeUser;
  body: string;
}

export interface LinePost extends Post {
  commit: string;
  path: string;
  line?: number;
  startLine?: number;
  oldLine?: number;
  /** A test sets it to play a person. */
  isResolved: boolean;
  resolvedBy?: FakeUser;
}

/** A GitHub review, or a plain note on GitLab. */
export interface SummaryPost extends Post {
  commit?: string;
  state?: string;
}

export interface StatusPost {
  commit: string;
  context: string;
  /** In GitHub's words, on both forges. */
  state: string;
  description: string;
  url?: string;
  /** GitLab only: the ref whose pipeline it joined. */
  ref?: string;
  pipelineId?: number;
}
