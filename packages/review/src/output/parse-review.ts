import type { ReviewResult } from '@codeforge/contract';
import { bounded, truncate } from '@codeforge/runtime/basics';
import { findJson } from './json-candidates.ts';
import { ModelReview } from './review-schema.ts';

const MAX_QUOTED_CHARACTERS = 2000;

export type ParsedReview = ModelReview & Pick<ReviewResult, 'parse_failed'>;

/**
 * Accepts the issues under another name, such as `findings`, so that such a review does not look
 * clean.
 */
function withIssues(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || 'issues' in value) return value;
  return {
    ...value,
    issues: Object.entries(value).flatMap(([key, list]) =>
      key !== 'fixed' && Array.isArray(list) ? list : [],
    ),
  };
}

/**
 * Finds the review in a model's answer: as the whole text, in a fenced block, or between braces. If
 * there is none, it returns a review with `parse_failed` set. It never throws.
 */
export function parseReview(answer: string): ParsedReview {
  const review = findJson(
    answer,
    'verdict',
    (value) => ModelReview.safeParse(withIssues(value)).data,
  );
  return review ?? unreadableReview(answer);
}

export const parseReviewBounded = bounded(import.meta.url, parseReview, {
  problem: 'the answer takes too much time or memory to read',
});

export function unreadableReview(answer: string): ParsedReview {
  return {
    verdict: 'comment',
    score: 0,
    summary: truncate(answer.trim(), MAX_QUOTED_CHARACTERS) || 'The answer was empty.',
    issues: [],
    auto_fixable: false,
    parse_failed: true,
  };
}
