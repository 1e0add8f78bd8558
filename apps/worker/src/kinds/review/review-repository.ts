import { REVIEW_OUTPUT_SCHEMA, parseReview, repositoryReviewPrompt } from '@codeforge/review';
import type { RunResult } from '../../run/run-result.ts';
import type { RunContext } from '../../run/run.ts';
import { signReview } from './sign-review.ts';

/** Reviews a whole repository, as the task's prompt asks. */
export async function reviewRepository(context: RunContext): Promise<RunResult> {
  const answer = await context.agent.ask({
    prompt: repositoryReviewPrompt(context.task.prompt),
    access: 'read',
    outputSchema: REVIEW_OUTPUT_SCHEMA,
  });
  const { fixed: _fixed, issues, ...verdict } = parseReview(answer);
  const findings = issues.map(({ repeats: _repeats, ...finding }) => finding);
  const review = { ...verdict, issues: findings, ...signReview(context) };
  return { type: 'repository_review', answer, review };
}
