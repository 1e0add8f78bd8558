import type { CommonForge } from '@codeforge/forge';
import type { ReviewToPost } from './plan-comments.ts';

/**
 * An approval can let code merge, and a pull request's own text can talk a model into one. So it is
 * given only to a whole review of the present commit, by an author who could push anyway.
 */
export async function mayApprove(forge: CommonForge, post: ReviewToPost): Promise<boolean> {
  const { number, review, change } = post;
  if (review.issues.some(({ severity }) => severity === 'critical' || severity === 'major'))
    return false;
  if (change.omitted.length > 0 || change.isOtherCode) return false;
  const { headCommit, author } = await forge.getPullRequest(number);
  return headCommit === change.headCommit && author !== undefined && forge.canWrite(author);
}
