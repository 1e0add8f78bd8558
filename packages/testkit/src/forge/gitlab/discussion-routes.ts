import { z } from 'zod';
import type { Post } from '../fake-repo.ts';
import { sendPage } from '../forge-middleware.ts';
import { Refusal } from '../forge-state.ts';
import type { GitLabCall, GitLabRoutes } from './gitlab-router.ts';
import { findQuickActions } from './quick-actions.ts';

const Note = z.strictObject({ body: z.string().min(1).max(1_000_000) });

const Position = z.strictObject({
  position_type: z.literal('text'),
  base_sha: z.string(),
  start_sha: z.string(),
  head_sha: z.string(),
  old_path: z.string(),
  new_path: z.string(),
  old_line: z.number().optional(),
  new_line: z.number().optional(),
});

function presentNote({ id, author, body }: Post): object {
  return { id, body, system: false, author: { id: author.id, username: author.login } };
}

function presentDiscussion(post: Post): object {
  return { id: post.id.toString(16).padStart(40, '0'), notes: [presentNote(post)] };
}

function newPost({ state, user }: GitLabCall, body: string): Post {
  state.violations.push(...findQuickActions(body).map((line) => `a quick action ran: ${line}`));
  return { id: state.nextId(), author: user, body };
}

/** The pair of line numbers must equal one of the diff's, so an unchanged line needs both. */
function isInDiff({ pull, state }: GitLabCall, position: z.infer<typeof Position>): boolean {
  const { base_sha, start_sha, head_sha, old_path, new_path, old_line, new_line } = position;
  const isVersion = pull.versions.some(
    (v) => v.base === base_sha && v.start === start_sha && v.head === head_sha,
  );
  if (!isVersion || state.refusedPaths.has(new_path)) return false;
  const file = pull
    .filesAt(head_sha)
    .find(({ path, oldPath }) => path === new_path && oldPath === old_path);
  return file?.lines.some((line) => line.old === old_line && line.new === new_line) ?? false;
}

function createDiscussion(call: GitLabCall): void {
  const { body, position } = Note.extend({ position: Position }).parse(call.request.body);
  const refuse = (why: string): Refusal =>
    new Refusal(400, { message: `400 Bad request - Note {${why}}` });
  if (call.state.isDiffLagging)
    throw refuse(':noteable=>["doesn\'t support new-style diff notes"]');
  if (!isInDiff(call, position))
    throw refuse(':line_code=>["can\'t be blank", "must be a valid line code"]');
  const { head_sha: commit, new_path: path, new_line: line, old_line: oldLine } = position;
  const comment = { ...newPost(call, body), commit, path, line, oldLine };
  call.pull.comments.push(comment);
  call.response.status(201).json(presentDiscussion(comment));
}

export const discussionRoutes: GitLabRoutes = {
  'GET /projects/:id/merge_requests/:iid/discussions': ({ request, response, pull }) => {
    const posts = [...pull.comments, ...pull.summaries].toSorted((a, b) => a.id - b.id);
    sendPage(request, response, posts.map(presentDiscussion), 20);
  },
  'POST /projects/:id/merge_requests/:iid/discussions': createDiscussion,
  'POST /projects/:id/merge_requests/:iid/notes': (call) => {
    const note = newPost(call, Note.parse(call.request.body).body);
    call.pull.summaries.push(note);
    call.response.status(201).json(presentNote(note));
  },
};
