import type { Octokit } from 'octokit';

export type ReviewEvent = 'APPROVE' | 'REQUEST_CHANGES' | 'COMMENT';

export interface LineComment {
  path: string;
  line: number;
  body: string;
}

export interface NewReview {
  commit: string;
  event: ReviewEvent;
  body: string;
  comments: LineComment[];
}

/** A review or a comment that is on a pull request. */
export interface Posted {
  url: string;
  body: string;
}

export interface GitHubReviews {
  list(number: number): Promise<Posted[]>;
  listComments(number: number): Promise<Posted[]>;
  /** GitHub shows no diff for a large file, and takes no line comment on it. */
  listFilesWithoutPatch(number: number): Promise<string[]>;
  create(number: number, review: NewReview): Promise<Posted>;
  createComment(number: number, commit: string, comment: LineComment): Promise<Posted>;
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
      return reviews.map(toPosted);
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
        comments: comments.map((comment) => ({ ...comment, side: 'RIGHT' })),
      });
      return toPosted(data);
    },
    async createComment(number, commit, comment) {
      const request = { ...pull(number), ...comment, commit_id: commit, side: 'RIGHT' } as const;
      return toPosted((await pulls.createReviewComment(request)).data);
    },
  };
}
