import { unlessRefused, type GitHub, type LineComment, type ReviewEvent } from '@codeforge/forge';
import { MARKER_START, findMarked, isSameText } from './markers.ts';
import type { PlannedComment } from './plan-comments.ts';
import { postEach, type Posted, type Poster, type Posting } from './posting.ts';

type Review = Awaited<ReturnType<GitHub['reviews']['list']>>[number];

const UNPROCESSABLE = [422];

function toLineComment({ anchor, body }: PlannedComment): LineComment {
  return { path: anchor.path, line: anchor.newLine, startLine: anchor.startLine, body };
}

/** A person may review under the same account, so ours are those with a marker. */
function ownReviews(reviews: Review[], me: string | undefined): Review[] {
  return reviews.filter(
    ({ author, body }) => (!me || author === me) && body.includes(MARKER_START),
  );
}

function chooseEvent({ stance, commit, pull, me }: Posting, own: Review[]): ReviewEvent {
  const standing = own.findLast(
    ({ state }) => state === 'APPROVED' || state === 'CHANGES_REQUESTED',
  );
  // On a pull request of our own, GitHub takes only a comment.
  if (me && pull.author?.login === me) return 'COMMENT';
  if (stance === 'block' && standing?.state !== 'CHANGES_REQUESTED') return 'REQUEST_CHANGES';
  const isApproved = standing?.state === 'APPROVED' && standing.commit === commit;
  return stance === 'approve' && !isApproved ? 'APPROVE' : 'COMMENT';
}

/** A later comment lifts neither a block nor an approval. A protected branch may forbid this too. */
async function dismiss(
  github: GitHub,
  number: number,
  reviews: Review[],
  message: string,
): Promise<void> {
  for (const { id } of reviews)
    await unlessRefused([403, 404, 422], github.reviews.dismiss(number, id, message));
}

/** Takes back our approvals of any commit but this one. */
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

/** The first review's body is the summary, and is edited from then on. Later reviews point to it. */
async function post(github: GitHub, posting: Posting): Promise<Posted> {
  const { reviews } = github;
  const {
    pull: { number },
    me,
    commit,
    stance,
  } = posting;
  const [all, withoutPatch] = await Promise.all([
    reviews.list(number),
    posting.comments.length > 0 ? reviews.listFilesWithoutPatch(number) : Array.of<string>(),
  ]);
  const own = ownReviews(all, me);
  const summary = findMarked(own, posting.summaryMarker, me);
  const event = chooseEvent(posting, own);

  async function submit(
    taken: PlannedComment[],
    comments: LineComment[],
  ): Promise<{ url: string }> {
    const pointer = `CodeForge has reviewed ${commit}. [The summary](${summary?.url}) is up to date.\n\n${MARKER_START}round -->`;
    const review = { commit, body: summary ? pointer : posting.summaryWith(taken), comments };
    const decided =
      event !== 'COMMENT' &&
      (await unlessRefused(UNPROCESSABLE, reviews.create(number, { ...review, event })));
    return decided || reviews.create(number, { ...review, event: 'COMMENT' });
  }

  let taken = posting.comments.filter(({ anchor }) => !withoutPatch.includes(anchor.path));
  let created =
    taken.length > 0
      ? await unlessRefused(UNPROCESSABLE, submit(taken, taken.map(toLineComment)))
      : undefined;
  if (!created) {
    // One bad comment sinks a review, and GitHub does not say which. Singly, only that one is lost.
    taken = await postEach(taken, (comment) =>
      unlessRefused(UNPROCESSABLE, reviews.createComment(number, commit, toLineComment(comment))),
    );
    if (!summary || event !== 'COMMENT') created = await submit(taken, []);
  }

  const text = posting.summaryWith(taken);
  if (summary && !isSameText(summary.body, text)) await reviews.update(number, summary.id, text);
  const inState = (wanted: string): Review[] => own.filter(({ state }) => state === wanted);
  if (stance !== 'block')
    await dismiss(
      github,
      number,
      inState('CHANGES_REQUESTED'),
      'No blocking finding is open any more.',
    );
  if (stance !== 'approve')
    await dismiss(github, number, inState('APPROVED'), 'The latest review does not approve.');
  return { url: (summary ?? created)?.url ?? posting.pull.url, taken };
}

export function gitHubPoster(github: GitHub): Poster {
  return {
    post: (posting) => post(github, posting),
    withdrawApproval: (number, me, newCommit) => withdrawApproval(github, number, me, newCommit),
  };
}
