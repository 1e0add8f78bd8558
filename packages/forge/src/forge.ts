import type { ForgeHost } from '@codeforge/runtime';

export interface ForgeUser {
  id: number;
  login: string;
}

/** The name and the addresses under which a forge credits a commit to an account. */
export interface CommitAccount {
  name: string;
  /** The preferred address comes first. */
  emails: string[];
}

export interface PullRequest {
  number: number;
  url: string;
  title: string;
  description: string;
  author: ForgeUser | undefined;
  state: 'open' | 'closed' | 'merged';
  isDraft: boolean;
  /** True if the head branch is in another repository. */
  isFork: boolean;
  headCommit: string;
  headBranch: string;
  baseBranch: string;
}

export type PullRequestText = Pick<PullRequest, 'title' | 'description' | 'baseBranch'>;

export interface CommitStatus {
  state: 'pending' | 'success' | 'failure' | 'error';
  description: string;
}

/** A comment in a pull request's conversation, as opposed to a comment on a line. */
export interface Note {
  id: number;
  body: string;
  author: string;
  url: string;
}

/** A review thread on a line, with the text and the author of its first comment. */
export interface Thread {
  id: string;
  body: string;
  /** The login, spelt as `whoAmI` spells it. It is empty for a deleted account. */
  author: string;
  isResolved: boolean;
  resolvedBy?: ForgeUser;
}

/** The facts about a kind of forge that need no connection. Callers ask these, never its name. */
export interface ForgeTraits {
  /** A key can be an App's id and private key instead of a token. */
  supportsApps: boolean;
  /** A repository's path can have more than two parts. */
  hasSubgroups: boolean;
  /** The forge runs a line such as `/merge` in a description as a command. */
  runsQuickActions: boolean;
  /** A pull request stays a draft only while its title has the draft prefix. */
  isDraftSetByTitle: boolean;
  /** The user name that goes with a token in git's basic authentication. */
  gitUsername: string;
  /** The environment variable from which the `codeforge` command reads a token. */
  tokenVariable: string;
  /** The permissions that a CI job's token needs to post a review, worded for an error message. */
  reviewPermissions: string;
  /** The `Accept` header of a call to the REST API. */
  apiMediaType: string;
  /** The paths of a repository's default pull request template, in any letter case. The first wins. */
  templatePaths: string[];
  apiUrl(hostUrl: string): string;
  /** A repository's path under `apiUrl`. */
  repoApiPath(repoPath: string): string;
  /** The ref under which the base repository keeps a pull request's head. */
  pullRequestRef(number: number): string;
  /** The info string of a code fence that suggests a replacement for `lineCount` lines. */
  suggestionTag(lineCount: number): string;
}

export interface Conversation {
  /** Lists the notes, oldest first. */
  listNotes(number: number): Promise<Note[]>;
  createNote(number: number, body: string): Promise<Note>;
  updateNote(number: number, id: number, body: string): Promise<void>;
  listThreads(number: number): Promise<Thread[]>;
  resolveThread(number: number, threadId: string): Promise<void>;
}

/** The operations that every forge supports, for one repository. The clients never retry a call. */
export interface CommonForge extends Conversation {
  traits: ForgeTraits;
  /**
   * Lists threads even where the token may not use the API behind `listThreads`. The threads then
   * have no id and count as our own and unresolved, which is enough to tell what is posted.
   */
  listThreadsWithFallback(number: number): Promise<Thread[]>;
  /**
   * Returns our login, which for a GitHub App is `slug[bot]`, or undefined if the forge does not
   * reveal it.
   */
  whoAmI(): Promise<string | undefined>;
  /** Returns undefined without a token, or if the forge does not reveal the token's account. */
  findCommitAccount(): Promise<CommitAccount | undefined>;
  getDefaultBranch(): Promise<string>;
  isProtected(branch: string): Promise<boolean>;
  /** Setting a status is safe to repeat. The description is cut to the forge's limit. */
  setStatus(pull: PullRequest, commit: string, status: CommitStatus): Promise<void>;
  getPullRequest(number: number): Promise<PullRequest>;
  /**
   * Only this repository's own branch counts, because a fork may have a branch of the same name.
   */
  findOpenPullRequest(headBranch: string): Promise<PullRequest | undefined>;
  /** If the repository cannot have drafts, a draft gets a prefix in its title instead. */
  createPullRequest(
    pull: PullRequestText & { headBranch: string; isDraft?: boolean },
  ): Promise<PullRequest>;
  updatePullRequest(number: number, pull: PullRequestText): Promise<void>;
  canWrite(user: ForgeUser): Promise<boolean>;
}

export interface ForgeAccess {
  host: ForgeHost;
  token: string | undefined;
  fetch: typeof fetch;
  signal: AbortSignal;
}
