import { unlessRefused, type GitHub, type LineComment, type ReviewEvent } from '@codeforge/forge';
import { MARKER_START, findMarked, isSameText } from './markers.ts';
import type { PlannedComment } from './plan-comments.ts';
import { postEach, type PostResult, type Poster, type DesiredReview } from './poster.ts';

type Review = Awaited<ReturnType<GitHub['reviews']['list']>>[number];

const UNPROCESSABLE = [422];

function toLineComment({ anchor, body }: PlannedComment): LineComment {
  return { path: anchor.path, line: anchor.newLine, startLine: anchor.startLine, body };
}

/** A person may review under the same account, so only the reviews with a marker count as ours. */
function ownReviews(reviews: Review[], me: string | undefined): Review[] {
  return reviews.filter(
    ({ author, body }) => (!me || author === me) && body.includes(MARKER_START),
  );
}

function chooseEvent({ decision, commit, pull, me }: DesiredReview, own: Review[]): ReviewEvent {
  const lastDecision = own.findLast(
    ({ state }) => state === 'APPROVED' || state === 'CHANGES_REQUESTED',
  );
  // GitHub does not let an account approve or block its own pull request.
  if (me && pull.author?.login === me) return 'COMMENT';
  if (decision === 'block' && lastDecision?.state !== 'CHANGES_REQUESTED') return 'REQUEST_CHANGES';
  const isApproved = lastDecision?.state === 'APPROVED' && lastDecision.commit === commit;
  return decision === 'approve' && !isApproved ? 'APPROVE' : 'COMMENT';
}

/**
 * A later comment cancels neither a block nor an approval, so they must be dismissed. A protected
 * branch may forbid dismissing, and that refusal is ignored.
 */
async function dismiss(
  github: GitHub,
  number: number,
  reviews: Review[],
  message: string,
): Promise<void> {
  for (const { id } of reviews)
    await unlessRefused([403, 404, 422], github.reviews.dismiss(number, id, message));
}

/** Dismisses our approvals of every commit except `commit`. */
async function withdrawApproval(
  github: GitHub,
  number: number,
  me: string | undefined,
  commit: string,
): Promise<void> {
  const stale = ownReviews(await github.reviews.list(number), me).filter(
    (review) => review.state === 'APPROVED' && review.commit !== commit,
  );
  await dismiss(github, number, stale, 'It was given for an earlier commit.');
}

/**
 * The first review's body is the summary, which later rounds edit. Later reviews only link to the
 * summary.
 */
async function post(github: GitHub, desired: DesiredReview): Promise<PostResult> {
  const { reviews } = github;
  const {
    pull: { number },
    me,
    commit,
    decision,
  } = desired;
  const [all, withoutPatch] = await Promise.all([
    reviews.list(number),
    desired.comments.length > 0 ? reviews.listFilesWithoutPatch(number) : Array.of<string>(),
  ]);
  const own = ownReviews(all, me);
  const summary = findMarked(own, desired.summaryMarker, me);
  const event = chooseEvent(desired, own);

  async function submit(
    accepted: PlannedComment[],
    comments: LineComment[],
  ): Promise<{ url: string }> {
    const pointer = `CodeForge has reviewed ${commit}. [The summary](${summary?.url}) is up to date.\n\n${MARKER_START}round -->`;
    const review = {
      commit,
      body: summary ? pointer : desired.formatSummaryWith(accepted),
      comments,
    };
    const decided =
      event !== 'COMMENT' &&
      (await unlessRefused(UNPROCESSABLE, reviews.create(number, { ...review, event })));
    return decided || reviews.create(number, { ...review, event: 'COMMENT' });
  }

  let accepted = desired.comments.filter(({ anchor }) => !withoutPatch.includes(anchor.path));
  let created =
    accepted.length > 0
      ? await unlessRefused(UNPROCESSABLE, submit(accepted, accepted.map(toLineComment)))
      : undefined;
  if (!created) {
    // One bad comment fails the whole review, and GitHub does not say which. Posting the comments
    // one by one loses only the bad one.
    accepted = await postEach(accepted, (comment) =>
      unlessRefused(UNPROCESSABLE, reviews.createComment(number, commit, toLineComment(comment))),
    );
    if (!summary || event !== 'COMMENT') created = await submit(accepted, []);
  }

  const text = desired.formatSummaryWith(accepted);
  if (summary && !isSameText(summary.body, text)) await reviews.update(number, summary.id, text);
  const inState = (wanted: string): Review[] => own.filter(({ state }) => state === wanted);
  if (decision !== 'block')
    await dismiss(
      github,
      number,
      inState('CHANGES_REQUESTED'),
      'No blocking finding is open any more.',
    );
  if (decision !== 'approve')
    await dismiss(github, number, inState('APPROVED'), 'The latest review does not approve.');
  return { url: (summary ?? created)?.url ?? desired.pull.url, accepted };
}

export function gitHubPoster(github: GitHub): Poster {
  return {
    post: (desired) => post(github, desired),
    withdrawApproval: (number, me, newCommit) => withdrawApproval(github, number, me, newCommit),
  };
}
