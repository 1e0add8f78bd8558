import type { FakeUser } from './users.ts';

/** Anything that was posted on a pull request. */
export interface Post {
  id: number;
  author: FakeUser;
  body: string;
}

/** The time of a post. Ids are given out in order, so later posts have later times. */
export function postedAt({ id }: Post): string {
  return new Date(Date.UTC(2026, 0, 1, 0, 0, id)).toISOString();
}

export interface LinePost extends Post {
  commit: string;
  path: string;
  line?: number;
  startLine?: number;
  oldLine?: number;
  /** A test sets this to simulate a person resolving the thread. */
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
  /** The state uses GitHub's names on both forges. */
  state: string;
  description: string;
  url?: string;
  /** Only GitLab has this. It is the ref whose pipeline the status joined. */
  ref?: string;
  pipelineId?: number;
}
