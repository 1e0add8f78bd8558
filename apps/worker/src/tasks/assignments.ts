import type { AgentRequest, Meter } from '@codeforge/agents';
import type { ChangesSummary, CliName, ReviewResult, ReviewedChange } from '@codeforge/contract';
import {
  REVIEW_OUTPUT_SCHEMA,
  changeReviewPrompt,
  findAnchor,
  parseDiff,
  parseReview,
  presentDiff,
  repositoryReviewPrompt,
} from '@codeforge/review';
import { CodeForgeError, loadPrompt } from '@codeforge/runtime';
import {
  NO_CHANGES,
  readDiff,
  takeSnapshot,
  type Revision,
  type Snapshot,
  type Workspace,
} from '@codeforge/workspace';
const planPrompt = loadPrompt<'request'>(new URL('../../prompts/plan.md', import.meta.url));

/** What a run leaves to be stored. */
export interface Outcome {
  result: string;
  changes: ChangesSummary;
  snapshot?: Snapshot;
  review?: ReviewResult;
  reviewedChange?: ReviewedChange;
}

/** What to ask an agent, and what to make of its answer. */
export interface Assignment {
  request: Pick<AgentRequest, 'prompt' | 'access' | 'outputSchema'>;
  conclude(answer: string): Promise<Outcome>;
}

export interface Reviewer {
  cli: CliName;
  meter: Meter;
}

function readReview(answer: string, { cli, meter }: Reviewer): ReviewResult {
  return {
    ...parseReview(answer),
    reviewed_by: `${cli}:${meter.model ?? 'unknown'}`,
    duration_seconds: Number(meter.elapsedSeconds.toFixed(1)),
  };
}

export function codeAssignment(
  prompt: string,
  workspace: Workspace,
  revision: Revision,
  maxMb: number,
): Assignment {
  return {
    request: { prompt, access: 'write' },
    conclude: async (result) => ({ result, ...(await takeSnapshot(workspace, revision, maxMb)) }),
  };
}

export function planAssignment(request: string): Assignment {
  return {
    request: { prompt: planPrompt({ request }), access: 'read' },
    async conclude(result) {
      if (result.trim() === '')
        throw new CodeForgeError('run_failed', 'the agent gave no plan; try again');
      return { result, changes: NO_CHANGES };
    },
  };
}

export function repositoryReviewAssignment(request: string, reviewer: Reviewer): Assignment {
  return {
    request: {
      prompt: repositoryReviewPrompt(request),
      access: 'read',
      outputSchema: REVIEW_OUTPUT_SCHEMA,
    },
    conclude: async (result) => ({
      result,
      changes: NO_CHANGES,
      review: readReview(result, reviewer),
    }),
  };
}

export async function changeReviewAssignment(
  text: { request: string; description: string },
  workspace: Workspace,
  { baseCommit, headCommit }: Revision,
  reviewer: Reviewer,
): Promise<Assignment> {
  const files = parseDiff(await readDiff(workspace.git, baseCommit, headCommit));
  if (files.length === 0) {
    throw new CodeForgeError(
      'run_failed',
      'there is nothing to review: no file differs from the base',
    );
  }
  const diff = presentDiff(files);
  return {
    request: {
      prompt: changeReviewPrompt({ ...text, diff }),
      access: 'read',
      outputSchema: REVIEW_OUTPUT_SCHEMA,
    },
    async conclude(result) {
      const review = readReview(result, reviewer);
      const anchors = review.issues.map((finding) => findAnchor(files, finding));
      const reviewedChange = { mergeBase: baseCommit, headCommit, anchors, omitted: diff.omitted };
      return { result, changes: NO_CHANGES, review, reviewedChange };
    },
  };
}
