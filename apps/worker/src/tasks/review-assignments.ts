import type { Meter } from '@codeforge/agents';
import type { CliName, ReviewResult } from '@codeforge/contract';
import {
  REVIEW_OUTPUT_SCHEMA,
  changeReviewPrompt,
  findAnchor,
  parseDiff,
  parseReview,
  presentDiff,
  repositoryReviewPrompt,
} from '@codeforge/review';
import { readDiff, type Revision, type Workspace } from '@codeforge/workspace';

import type { Assignment } from './assignment.ts';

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

export function repositoryReview(
  { reviewer }: { reviewer: Reviewer },
  request: string,
): Assignment {
  return {
    question: {
      prompt: repositoryReviewPrompt(request),
      access: 'read',
      outputSchema: REVIEW_OUTPUT_SCHEMA,
    },
    conclude: async (answer) => ({ review: readReview(answer, reviewer) }),
  };
}

export async function changeReview(
  {
    workspace,
    snapshot,
    reviewer,
  }: { workspace: Workspace; snapshot: Revision; reviewer: Reviewer },
  text: { request: string; description: string },
): Promise<Assignment> {
  const { baseCommit, headCommit } = snapshot;
  const files = parseDiff(await readDiff(workspace.git, baseCommit, headCommit));
  const diff = presentDiff(files);
  return {
    question: {
      prompt: changeReviewPrompt({ ...text, diff }),
      access: 'read',
      outputSchema: REVIEW_OUTPUT_SCHEMA,
    },
    async conclude(answer) {
      const review = readReview(answer, reviewer);
      const anchors = review.issues.map((finding) => findAnchor(files, finding));
      return {
        review,
        reviewedChange: { mergeBase: baseCommit, headCommit, anchors, omitted: diff.omitted },
      };
    },
  };
}
