import { CodeForgeError, ifTooCostly, loadPrompt } from '@codeforge/runtime';
import { isPlainJson } from './output/json-candidates.ts';
import {
  parseReview,
  parseReviewBounded,
  unreadableReview,
  type ParsedReview,
} from './output/parse-review.ts';
import { REVIEW_OUTPUT_SCHEMA } from './output/review-schema.ts';

const againPrompt = loadPrompt<never>(new URL('../prompts/review-again.md', import.meta.url));

/** With `isReply`, the prompt follows on from the last question and its answer. */
export type Ask = (
  prompt: string,
  outputSchema: object,
  options?: { isReply: boolean },
) => Promise<string>;

export interface ReviewAnswer {
  /** The model's raw answer. */
  answer: string;
  review: ParsedReview;
}

async function read(answer: string): Promise<ReviewAnswer> {
  const review = isPlainJson(answer)
    ? parseReview(answer)
    : await parseReviewBounded(answer).catch(ifTooCostly(() => unreadableReview(answer)));
  return { answer, review };
}

/** Asks for a review. An answer that cannot be read, even with repairs, is asked for again once. */
export async function askForReview(ask: Ask, prompt: string): Promise<ReviewAnswer> {
  const first = await read(await ask(prompt, REVIEW_OUTPUT_SCHEMA));
  if (!first.review.parse_failed) return first;
  try {
    const second = await read(await ask(againPrompt({}), REVIEW_OUTPUT_SCHEMA, { isReply: true }));
    return second.review.parse_failed ? first : second;
  } catch (error) {
    if (error instanceof CodeForgeError && (error.taskCode ?? error.code) === 'over_budget')
      return first;
    throw error;
  }
}
