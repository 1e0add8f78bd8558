import { z } from 'zod';
import type { ChangedFile } from '../changed-files.ts';
import type { FakePull } from '../fake-repo.ts';
import { sendPage } from '../forge-middleware.ts';
import { Refusal } from '../forge-state.ts';
import type { LinePost, SummaryPost } from '../posts.ts';
import type { GitHubCall, GitHubRoutes } from './github-router.ts';

const MAX_BODY_CHARACTERS = 65_536;
const STATES = { APPROVE: 'APPROVED', REQUEST_CHANGES: 'CHANGES_REQUESTED', COMMENT: 'COMMENTED' };

const Comment = z.object({
  path: z.string(),
  body: z.string(),
  line: z.number(),
  side: z.enum(['LEFT', 'RIGHT']).default('RIGHT'),
  start_line: z.number().optional(),
  start_side: z.enum(['LEFT', 'RIGHT']).optional(),
});
type Comment = z.infer<typeof Comment>;

const Review = z.object({
  commit_id: z.string().optional(),
  event: z.enum(['APPROVE', 'REQUEST_CHANGES', 'COMMENT']),
  body: z.string().default(''),
  comments: z.array(Comment).default([]),
});

const unprocessable = (error: string): Refusal =>
  new Refusal(422, { message: 'Unprocessable Entity', errors: [error], status: '422' });

/**
 * Hunks are always separated by a line, so a range is within one hunk if the diff has all of its
 * lines.
 */
function findRangeProblem(file: ChangedFile, comment: Comment): string | undefined {
  const { start_line: start, start_side, line, side } = comment;
  if (start === undefined) return undefined;
  if (start_side !== side) return 'start_side must be given with start_line';
  if (start >= line) return 'start_line must precede the end line';
  const numbers = file.lines.map((pair) => (side === 'RIGHT' ? pair.new : pair.old));
  const shown = numbers.filter((number = 0) => number >= start && number <= line);
  if (shown.length === line - start + 1) return undefined;
  return 'Pull request review thread start line must be part of the same hunk as the line.';
}

/**
 * Returns the reason that GitHub would reject the comments. GitHub never says which comment caused
 * it.
 */
function findCommentProblem(
  { pull, state }: GitHubCall,
  commit: string,
  comments: Comment[],
): string | undefined {
  if (!pull.holds(commit)) return 'commit_id is not part of the pull request';
  const files = comments.length > 0 ? pull.filesAt(commit) : [];
  for (const comment of comments) {
    const { path, line, side, body } = comment;
    const file = files.find((changed) => changed.path === path);
    if (body.length > MAX_BODY_CHARACTERS) return 'Body is too long (maximum is 65536 characters)';
    if (!file || state.refusedPaths.has(path)) return 'Path could not be resolved';
    if (!file.lines.some((pair) => line === (side === 'RIGHT' ? pair.new : pair.old))) {
      return "Pull request review thread line must be part of the diff and Pull request review thread diff hunk can't be blank";
    }
    const problem = findRangeProblem(file, comment);
    if (problem) return problem;
  }
  return undefined;
}

function addComment(
  { pull, state, user }: GitHubCall,
  commit: string,
  { path, line, start_line: startLine, body }: Comment,
): LinePost {
  const comment = {
    id: state.nextId(),
    author: user,
    commit,
    path,
    line,
    startLine,
    body,
    isResolved: false,
  };
  pull.comments.push(comment);
  return comment;
}

function presentComment(
  pull: FakePull,
  { id, author, body, path, line, commit }: LinePost,
): object {
  const user = { id: author.id, login: author.login };
  return {
    id,
    user,
    body,
    path,
    line,
    commit_id: commit,
    html_url: `${pull.url}#discussion_r${id}`,
  };
}

function presentReview(pull: FakePull, { id, author, body, state, commit }: SummaryPost): object {
  const user = { id: author.id, login: author.login };
  return {
    id,
    user,
    body,
    state,
    commit_id: commit,
    html_url: `${pull.url}#pullrequestreview-${id}`,
  };
}

function createReview(call: GitHubCall): void {
  const { pull, user, state } = call;
  const {
    commit_id: commit = pull.headCommit,
    event,
    body,
    comments,
  } = Review.parse(call.request.body);
  if (event !== 'COMMENT' && user.id === pull.details.author.id) {
    throw unprocessable(
      `Review Can not ${event === 'APPROVE' ? 'approve' : 'request changes on'} your own pull request`,
    );
  }
  if (event !== 'APPROVE' && !body) throw unprocessable('Review body is required');
  if (body.length > MAX_BODY_CHARACTERS)
    throw unprocessable('Body is too long (maximum is 65536 characters)');
  const problem = findCommentProblem(call, commit, comments);
  if (problem) throw unprocessable(problem);

  const review = { id: state.nextId(), author: user, body, commit, state: STATES[event] };
  pull.summaries.push(review);
  for (const comment of comments) addComment(call, commit, comment);
  call.response.json(presentReview(pull, review));
}

function createComment(call: GitHubCall): void {
  const { commit_id: commit, ...comment } = Comment.extend({ commit_id: z.string() }).parse(
    call.request.body,
  );
  const message = findCommentProblem(call, commit, [comment]);
  if (message) {
    const errors = [
      {
        resource: 'PullRequestReviewComment',
        code: 'custom',
        field: 'pull_request_review_thread.line',
        message,
      },
    ];
    throw new Refusal(422, { message: 'Validation Failed', errors });
  }
  call.response.status(201).json(presentComment(call.pull, addComment(call, commit, comment)));
}

function getReview({ pull, request }: GitHubCall): SummaryPost {
  const review = pull.summaries.find(({ id }) => id === Number(request.params.review_id));
  if (!review) throw new Refusal(404, { message: 'Not Found' });
  return review;
}

function updateReview(call: GitHubCall): void {
  const review = getReview(call);
  const { body } = z.object({ body: z.string() }).parse(call.request.body);
  if (review.author.id !== call.user.id) throw new Refusal(403, { message: 'Forbidden' });
  if (body.length > MAX_BODY_CHARACTERS)
    throw unprocessable('Body is too long (maximum is 65536 characters)');
  review.body = body;
  call.response.json(presentReview(call.pull, review));
}

function dismissReview(call: GitHubCall): void {
  const review = getReview(call);
  if (!call.user.canWrite) throw new Refusal(403, { message: 'Forbidden' });
  if (!z.object({ message: z.string() }).parse(call.request.body).message)
    throw unprocessable('A message is required');
  if (review.state === 'COMMENTED' || review.state === 'DISMISSED')
    throw unprocessable(`Can not dismiss a ${review.state.toLowerCase()} pull request review`);
  review.state = 'DISMISSED';
  call.response.json(presentReview(call.pull, review));
}

export const reviewRoutes: GitHubRoutes = {
  'PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}': updateReview,
  'PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}/dismissals': dismissReview,
  'GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews': ({ request, response, pull }) =>
    sendPage(
      request,
      response,
      pull.summaries.map((review) => presentReview(pull, review)),
      30,
    ),
  'GET /repos/{owner}/{repo}/pulls/{pull_number}/comments': ({ request, response, pull }) =>
    sendPage(
      request,
      response,
      pull.comments.map((comment) => presentComment(pull, comment)),
      30,
    ),
  'POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews': createReview,
  'POST /repos/{owner}/{repo}/pulls/{pull_number}/comments': createComment,
};
