import type { ReviewResult } from '@codeforge/contract';
import { truncate, tryParseJson } from '@codeforge/runtime';
import { bracedObjects, fencedBlocks } from './json-candidates.ts';
import { ModelReview } from './review-schema.ts';

const MAX_QUOTED_CHARACTERS = 2000;

export type ParsedReview = Omit<ReviewResult, 'reviewed_by' | 'duration_seconds'>;

const strategies = [(text: string): string[] => [text], fencedBlocks, bracedObjects];

/** A list under another name, such as `findings`, must not leave the review looking clean. */
function withIssues(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || 'issues' in value) return value;
  return { ...value, issues: Object.values(value).filter(Array.isArray).flat() };
}

/**
 * Finds the review in a model's answer: as the whole text, in a fenced block, or between braces.
 * Failing those, it gives a review that is marked as unparsed. It never throws.
 */
export function parseReview(answer: string): ParsedReview {
  for (const candidates of strategies) {
    // The last comes first: an earlier one may be quoted from the code under review.
    for (const candidate of candidates(answer).toReversed()) {
      const review =
        candidate.includes('verdict') &&
        ModelReview.safeParse(withIssues(tryParseJson(candidate))).data;
      if (review) return review;
    }
  }
  return {
    verdict: 'comment',
    score: 0,
    summary: truncate(answer.trim(), MAX_QUOTED_CHARACTERS) || 'The answer was empty.',
    issues: [],
    auto_fixable: false,
    parse_failed: true,
  };
}
