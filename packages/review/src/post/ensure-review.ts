import type { Forge } from '@codeforge/forge';
import type { PostedReview, ReviewToPost } from './plan-comments.ts';
import { postToGitHub } from './post-to-github.ts';
import { postToGitLab } from './post-to-gitlab.ts';

/** Posts a review. After any failure it may be called again, and posts only what is missing. */
export function ensureReview(forge: Forge, post: ReviewToPost): Promise<PostedReview> {
  return forge.type === 'github' ? postToGitHub(forge, post) : postToGitLab(forge, post);
}
