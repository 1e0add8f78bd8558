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
  /** The end of it, as plain text. */
  log: string;
}

/** What workflows do in a repository, beside its pull requests. No call is ever retried here. */
export interface Project {
  /** GitLab numbers issues and merge requests apart. The caller disarms quick actions. */
  issueNotes: Pick<Conversation, 'listNotes' | 'createNote'>;
  /** Safe to repeat. A name that is in both lists is added. */
  changeLabels(subject: LabelSubject, change: LabelChange): Promise<void>;
  /** Safe to repeat. The description is cut to the forge's limit. */
  setCommitStatus(
    commit: string,
    status: CommitStatus & { context: string; url?: string },
  ): Promise<void>;
  /** The first five of an Actions run or a pipeline. Their logs share the budget. */
  readFailedJobs(runId: number, maxCharacters: number): Promise<FailedJob[]>;
}
