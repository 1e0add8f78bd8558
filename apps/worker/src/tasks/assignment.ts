import type { ChangesSummary, ReviewResult, Verification } from '@codeforge/contract';
import type { Reviewed } from '@codeforge/review';
import type { Snapshot, Workspace } from '@codeforge/workspace';
import type { WorkerParts } from '../worker-parts.ts';
import type { AgentChoice, Question } from './ask-agent.ts';
import type { Source } from './fetch-source.ts';
import type { Run } from './run.ts';

/** What a run has to work with, once its files are checked out. */
export interface Setting {
  parts: WorkerParts;
  run: Run;
  source: Source;
  workspace: Workspace;
  ask(question: Question, choice?: AgentChoice & { isMoreToCome?: boolean }): Promise<string>;
}

export interface Work {
  snapshot: Snapshot;
  changes: ChangesSummary;
}

/** What a run's work comes to. */
export interface Conclusion {
  answer: string;
  /** Only where the files may have changed. */
  work?: Work;
  output?: unknown;
  verification?: Verification;
  /** The task fails with this, but its work is kept. */
  failure?: string;
  /** Of the whole repository. */
  review?: ReviewResult;
  /** Of a change. */
  reviewed?: Reviewed;
}
