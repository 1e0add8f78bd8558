import {
  unlessRefused,
  type GitHub,
  type LineComment,
  type Posted,
  type ReviewEvent,
} from '@codeforge/forge';
import { mayApprove } from './may-approve.ts';
import {
  ensureEach,
  findMarked,
  markerOf,
  planComments,
  planSummary,
  type PlannedComment,
  type PostedReview,
  type ReviewToPost,
} from './plan-comments.ts';

const UNPROCESSABLE = [422];

function toLineComment({ anchor, body }: PlannedComment): LineComment {
  return { path: anchor.path, line: anchor.newLine, body };
}

async function chooseEvent(github: GitHub, post: ReviewToPost): Promise<ReviewEvent> {
  const { verdict } = post.review;
  if (verdict === 'request_changes') return 'REQUEST_CHANGES';
  return verdict === 'approve' && (await mayApprove(github, post)) ? 'APPROVE' : 'COMMENT';
}

export async function postToGitHub(github: GitHub, post: ReviewToPost): Promise<PostedReview> {
  const { reviews } = github;
  const { number, change } = post;
  const commit = change.headCommit;
  const hasLines = change.anchors.some(Boolean);
  const [earlierReviews, earlierComments, withoutPatch, event] = await Promise.all([
    reviews.list(number),
    hasLines ? reviews.listComments(number) : [],
    hasLines ? reviews.listFilesWithoutPatch(number) : Array.of<string>(),
    chooseEvent(github, post),
  ]);
  const planned = planComments(post, ({ path }) => !withoutPatch.includes(path));
  const present = planned.filter(({ marker }) => findMarked(earlierComments, marker));
  const earlier = findMarked(earlierReviews, markerOf(post, 'summary'));
  if (earlier) return { url: earlier.url, commentsPosted: present.length };

  async function submit(body: string, comments: LineComment[]): Promise<Posted> {
    const as = (chosen: ReviewEvent): Promise<Posted> =>
      reviews.create(number, { commit, event: chosen, body, comments });
    if (event === 'COMMENT') return as(event);
    // On a pull request of our own, GitHub takes only a comment.
    return (await unlessRefused(UNPROCESSABLE, as(event))) ?? as('COMMENT');
  }

  if (planned.length > 0 && present.length === 0) {
    const submitting = submit(planSummary(post, planned), planned.map(toLineComment));
    const whole = await unlessRefused(UNPROCESSABLE, submitting);
    if (whole) return { url: whole.url, commentsPosted: planned.length };
  }

  // One bad comment sinks a review, and GitHub does not say which. Singly, only that one is lost.
  const posted = await ensureEach(planned, earlierComments, (comment) =>
    unlessRefused(UNPROCESSABLE, reviews.createComment(number, commit, toLineComment(comment))),
  );
  const { url } = await submit(planSummary(post, posted), []);
  return { url, commentsPosted: posted.length };
}
