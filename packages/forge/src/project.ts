import type { CommitStatus, Conversation } from './forge.ts';

export interface LabelSubject {
  kind: 'issue' | 'pull_request';
  number: number;
}

export interface LabelChange {
  add: string[];
  remove: string[];
}

export interface FailedJob {
  id: number;
  name: string;
  url: string;
  /** The end of the job's log, as plain text. */
  log: string;
}

export interface CiRun {
  /** The branch is undefined if the forge says that the run was not for a branch. */
  branch: string | undefined;
  commit: string;
  url: string;
  hasFailed: boolean;
  /** True if the run's code is from another repository. */
  isFork: boolean;
}

export interface FailedRun {
  id: number;
  name: string;
  /** The ref is a branch or a tag, or on GitLab a merge request's ref. */
  ref: string;
  url: string;
}

export interface OpenPull {
  number: number;
  title: string;
  url: string;
  author: string;
  /** The head branch, unless it is in a fork, where anybody may choose its name. */
  ownBranch: string | undefined;
  updatedAt: string;
}

/** Each listing reads at most the first 1,000 items from the forge. */
export interface Listings {
  getCiRun(runId: number): Promise<CiRun>;
  /** Lists the failed runs, newest first. */
  listFailedRuns(since: Date): Promise<FailedRun[]>;
  /** Lists the open pull requests, least recently updated first. */
  listOpenPulls(baseBranch?: string): Promise<OpenPull[]>;
}

/**
 * The operations that workflows need in a repository, apart from those on pull requests. The
 * clients never retry a call.
 */
export interface Project extends Listings {
  /**
   * Issues need their own calls, because GitLab numbers issues and merge requests separately. The
   * caller must escape quick actions.
   */
  issueNotes: Pick<Conversation, 'listNotes' | 'createNote'>;
  /** Changing labels is safe to repeat. A name that is in both lists is added. */
  changeLabels(subject: LabelSubject, change: LabelChange): Promise<void>;
  /** Setting a status is safe to repeat. The description is cut to the forge's limit. */
  setCommitStatus(
    commit: string,
    status: CommitStatus & { context: string; url?: string },
  ): Promise<void>;
  /**
   * Reads the first five failed jobs of an Actions run or a pipeline. `maxCharacters` limits their
   * logs together.
   */
  readFailedJobs(runId: number, maxCharacters: number): Promise<FailedJob[]>;
}
