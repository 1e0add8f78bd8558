import type { ChangesSummary, ReviewResult, Verification } from '@codeforge/contract';
import type { Reviewed } from '@codeforge/review';
import { CodeForgeError } from '@codeforge/runtime';
import type { CheckpointState } from '@codeforge/store';
import type { Snapshot } from '@codeforge/workspace';

/** The answer of an agent or a command. `output` is the parsed answer, if the task asks for one. */
export interface Reply {
  answer: string;
  output?: unknown;
}

/** Fails a task whose agent gave an answer that cannot be used. The task still shows the answer. */
export class UnusableAnswerError extends CodeForgeError {
  readonly answer: string;

  constructor(message: string, answer: string) {
    super('run_failed', message, { taskCode: 'invalid_output' });
    this.answer = answer;
  }
}

/** A checkout's files as commits, with the totals of all the task's repositories. */
export interface RecordedChanges {
  snapshot: Snapshot;
  summary: ChangesSummary;
  positions?: CheckpointState['agentPositions'];
}

export interface ChangesResult {
  type: 'changes';
  reply: Reply;
  changes: RecordedChanges;
  verification: Verification | undefined;
  /** The checkout holds edits that `changes` does not, so no later run may reuse it. */
  isCheckoutDirty?: boolean;
}

export type RunResult =
  | { type: 'reply'; reply: Reply }
  | ChangesResult
  | { type: 'repository_review'; answer: string; review: ReviewResult }
  | { type: 'diff_review'; reviewed: Reviewed };
