import type { Octokit } from 'octokit';

export type ReviewEvent = 'APPROVE' | 'REQUEST_CHANGES' | 'COMMENT';

export interface LineComment {
  path: string;
  /** The comment's line, or the last line of its range. */
  line: number;
  /** The first line of the range, which must be in the same hunk as `line`. */
  startLine?: number;
  body: string;
}

export interface NewReview {
  commit: string;
  event: ReviewEvent;
  body: string;
  comments: LineComment[];
}

/** A review or a comment that has been posted on a pull request. */
export interface Posted {
  url: string;
  body: string;
}

export interface PostedReview extends Posted {
  id: number;
  author: string;
  /** The state is `APPROVED`, `CHANGES_REQUESTED`, `COMMENTED`, `DISMISSED` or `PENDING`. */
  state: string;
  commit: string;
}

export interface GitHubReviews {
  /** Lists the reviews, oldest first. */
  list(number: number): Promise<PostedReview[]>;
  listComments(number: number): Promise<Posted[]>;
  /** GitHub shows no diff for a large file, and accepts no line comment on such a file. */
  listFilesWithoutPatch(number: number): Promise<string[]>;
  create(number: number, review: NewReview): Promise<Posted>;
  createComment(number: number, commit: string, comment: LineComment): Promise<Posted>;
  update(number: number, id: number, body: string): Promise<void>;
  /** Only a review that approves or requests changes can be dismissed. */
  dismiss(number: number, id: number, message: string): Promise<void>;
}

interface CommentParams extends Omit<LineComment, 'startLine'> {
  side: 'RIGHT';
  start_line?: number;
  start_side?: 'RIGHT';
}

/** GitHub refuses a range of one line. */
function toCommentParams({ path, body, line, startLine = line }: LineComment): CommentParams {
  const params: CommentParams = { path, body, line, side: 'RIGHT' };
  return startLine === line ? params : { ...params, start_line: startLine, start_side: 'RIGHT' };
}

function toPosted({ html_url, body }: { html_url: string; body: string }): Posted {
  return { url: html_url, body };
}

export function gitHubReviews(
  octokit: Octokit,
  repo: { owner: string; repo: string },
): GitHubReviews {
  const { pulls } = octokit.rest;
  const pull = (number: number): typeof repo & { pull_number: number } => ({
    ...repo,
    pull_number: number,
  });

  return {
    async list(number) {
      const reviews = await octokit.paginate(pulls.listReviews, { ...pull(number), per_page: 100 });
      return reviews.map((review) => ({
        ...toPosted(review),
        id: Number(review.id),
        author: review.user?.login ?? '',
        state: review.state,
        commit: review.commit_id ?? '',
      }));
    },
    async listComments(number) {
      const query = { ...pull(number), per_page: 100 };
      return (await octokit.paginate(pulls.listReviewComments, query)).map(toPosted);
    },
    async listFilesWithoutPatch(number) {
      const files = await octokit.paginate(pulls.listFiles, { ...pull(number), per_page: 100 });
      return files.filter((file) => !file.patch).map((file) => file.filename);
    },
    async create(number, { commit, event, body, comments }) {
      const { data } = await pulls.createReview({
        ...pull(number),
        commit_id: commit,
        event,
        body,
        comments: comments.map(toCommentParams),
      });
      return toPosted(data);
    },
    async createComment(number, commit, comment) {
      const request = { ...pull(number), ...toCommentParams(comment), commit_id: commit };
      return toPosted((await pulls.createReviewComment(request)).data);
    },
    async update(number, id, body) {
      await pulls.updateReview({ ...pull(number), review_id: id, body });
    },
    async dismiss(number, id, message) {
      await pulls.dismissReview({ ...pull(number), review_id: id, message });
    },
  };
}
