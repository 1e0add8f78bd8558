import type { ChangesSummary, ReviewResult, Verification } from '@codeforge/contract';
import type { Reviewed } from '@codeforge/review';
import type { Mirror, Snapshot, Workspace } from '@codeforge/workspace';
import type { WorkerDeps } from '../worker-deps.ts';
import type { AgentChoice, Question } from './ask-agent.ts';
import type { Source } from './fetch-source.ts';
import type { Run } from './run.ts';

export interface AskOptions extends AgentChoice {
  /** The run's deadline still holds after this answer. */
  isMoreToCome?: boolean;
  /** It goes into the conversation that the run's first question began. */
  isReply?: boolean;
}

/** What a run has to work with, once its files are checked out. */
export interface Setting {
  deps: WorkerDeps;
  run: Run;
  source: Source;
  workspace: Workspace;
  /** It has the base commit. To read a file there takes a fifth as long as in the sandbox. */
  mirror: Mirror;
  /** The sections that tell an agent of the repository's skills and AGENTS.md files. */
  guidance: string[];
  ask(question: Question, options?: AskOptions): Promise<string>;
  /** That of the first agent that was asked, with its replies. */
  conversation(): Buffer | null;
}

export interface Work {
  snapshot: Snapshot;
  /** Over all its repositories. */
  changes: ChangesSummary;
}

/** What a run's work comes to. */
export interface Conclusion {
  answer: string;
  /** Only where the files may have changed. */
  work?: Work;
  /** The checkout holds other files than the work does, so no later run may use it. */
  isCheckoutDirty?: boolean;
  output?: unknown;
  verification?: Verification;
  /** The task fails with this, but its work is kept. */
  failure?: string;
  /** Of the whole repository. */
  review?: ReviewResult;
  /** Of a change. */
  reviewed?: Reviewed;
}
