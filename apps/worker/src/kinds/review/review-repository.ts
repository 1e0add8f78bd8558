import { askForReview, repositoryReviewPrompt } from '@codeforge/review';
import type { RunResult } from '../../run/run-result.ts';
import type { RunContext } from '../../run/run.ts';
import { askReviewer } from './ask-reviewer.ts';
import { signReview } from './sign-review.ts';

/** Reviews a whole repository, as the task's prompt asks. */
export async function reviewRepository(context: RunContext): Promise<RunResult> {
  const prompt = repositoryReviewPrompt(context.task.prompt);
  const { answer, review: parsed } = await askForReview(askReviewer(context), prompt);
  context.control.protectAnswer(answer);
  const { fixed: _fixed, issues, ...verdict } = parsed;
  const findings = issues.map(({ repeats: _repeats, ...finding }) => finding);
  const review = { ...verdict, issues: findings, ...signReview(context) };
  return { type: 'repository_review', answer, review };
}
