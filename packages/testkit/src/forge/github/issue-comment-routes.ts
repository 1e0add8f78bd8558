import { z } from 'zod';
import { sendPage } from '../forge-middleware.ts';
import { Refusal } from '../forge-state.ts';
import { postedAt, type Post } from '../posts.ts';
import { presentUser } from './account-routes.ts';
import type { GitHubCall, GitHubRoutes } from './github-router.ts';

const Comment = z.object({
  body: z
    .string()
    .min(1, 'Body cannot be blank')
    .max(65_536, 'Body is too long (maximum is 65536 characters)'),
});

export function presentIssueComment({ url }: { url: string }, post: Post): object {
  const { id, author, body } = post;
  const html_url = `${url}#issuecomment-${id}`;
  return {
    id,
    body,
    html_url,
    created_at: postedAt(post),
    user: presentUser(author),
    author_association: 'CONTRIBUTOR',
  };
}

function readBody({ request }: GitHubCall): string {
  const { data, error } = Comment.safeParse(request.body);
  if (data) return data.body;
  const errors = error.issues.map(({ message }) => ({
    resource: 'IssueComment',
    code: 'unprocessable',
    field: 'data',
    message,
  }));
  throw new Refusal(422, { message: 'Validation Failed', errors });
}

export const issueCommentRoutes: GitHubRoutes = {
  'GET /repos/{owner}/{repo}/issues/{issue_number}/comments': ({ request, response, issue }) => {
    const comments = issue.notes.map((note) => presentIssueComment(issue, note));
    sendPage(request, response, comments, 30);
  },

  'POST /repos/{owner}/{repo}/issues/{issue_number}/comments': (call) => {
    const { issue, user, response } = call;
    const note = issue.comment(user, readBody(call));
    response.status(201).json(presentIssueComment(issue, note));
  },

  'PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}': (call) => {
    const { repo, user, request, response } = call;
    const isRequested = ({ id }: Post): boolean => id === Number(request.params.comment_id);
    const pull = repo.pulls.find(({ notes }) => notes.some(isRequested));
    const note = pull?.notes.find(isRequested);
    if (!pull || !note) throw new Refusal(404, { message: 'Not Found' });
    // Anyone with push access may edit anyone's comment.
    if (note.author.id !== user.id && !user.canWrite)
      throw new Refusal(403, { message: 'Forbidden' });
    if (note.author.id !== user.id)
      call.state.violations.push(`a comment of ${note.author.login} was edited`);
    note.body = readBody(call);
    response.json(presentIssueComment(pull, note));
  },
};
