import type { ChangesSummary, ReviewResult, ReviewedChange } from '@codeforge/contract';
import type { Snapshot } from '@codeforge/workspace';
import type { Question } from './ask-agent.ts';

/** What an answer comes to, besides its text. */
export interface Conclusion {
  /** Only where the files may have changed. */
  work?: { snapshot: Snapshot; changes: ChangesSummary };
  review?: ReviewResult;
  reviewedChange?: ReviewedChange;
}

/** What to ask an agent, and what to make of its answer. */
export interface Assignment {
  question: Question;
  conclude(answer: string): Promise<Conclusion>;
}
