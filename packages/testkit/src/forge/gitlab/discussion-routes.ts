import { z } from 'zod';
import { sendPage } from '../forge-middleware.ts';
import { Refusal, type ForgeState } from '../forge-state.ts';
import { postedAt } from '../posts.ts';
import type { Post } from '../posts.ts';
import type { GitLabCall, GitLabRoutes } from './gitlab-router.ts';
import { findQuickActions } from './quick-actions.ts';

export const Note = z.strictObject({ body: z.string().min(1).max(1_000_000) });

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

const Resolution = z.strictObject({ resolved: z.union([z.boolean(), z.stringbool()]) });

/** Only a post on a line can be resolved. */
type AnyPost = Post & { isResolved?: boolean; resolvedBy?: Post['author']; isSystem?: boolean };

const discussionId = ({ id }: Post): string => id.toString(16).padStart(40, '0');

export function presentNote({
  id,
  author,
  body,
  isResolved,
  resolvedBy,
  isSystem = false,
}: AnyPost): object {
  const resolvable = isResolved !== undefined;
  return {
    id,
    type: resolvable ? 'DiffNote' : null,
    body,
    created_at: postedAt({ id, author, body }),
    system: isSystem,
    author: { id: author.id, username: author.login },
    resolvable,
    resolved: isResolved,
    resolved_by: resolvedBy ? { id: resolvedBy.id, username: resolvedBy.login } : null,
  };
}

function presentDiscussion(post: Post): object {
  return { id: discussionId(post), notes: [presentNote(post)] };
}

function noteQuickActions(state: ForgeState, body: string): void {
  state.violations.push(...findQuickActions(body).map((line) => `a quick action ran: ${line}`));
}

export function newPost({ state, user }: GitLabCall, body: string): Post {
  noteQuickActions(state, body);
  return { id: state.nextId(), author: user, body };
}

/** Both line numbers must match a line of the diff, so an unchanged line needs both. */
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
  const comment = { ...newPost(call, body), commit, path, line, oldLine, isResolved: false };
  call.pull.comments.push(comment);
  call.response.status(201).json(presentDiscussion(comment));
}

/** Lists posts oldest first, including the system note that GitLab writes for each later push. */
function listPosts({ pull }: GitLabCall): AnyPost[] {
  const pushes = pull.versions.slice(1).map((_, index) => ({
    id: -index - 1,
    author: pull.details.author,
    body: 'added 1 commit',
    isSystem: true,
  }));
  return [...pushes, ...pull.comments, ...pull.summaries].toSorted((a, b) => a.id - b.id);
}

function updateNote({ pull, user, state, request, response }: GitLabCall): void {
  const { body } = Note.parse(request.body);
  const note = [...pull.comments, ...pull.notes].find(
    ({ id }) => id === Number(request.params.noteId),
  );
  if (!note) throw new Refusal(404, { message: '404 Not found' });
  if (note.author !== user) throw new Refusal(403, { message: '403 Forbidden' });
  noteQuickActions(state, body);
  note.body = body;
  response.json(presentNote(note));
}

function resolveDiscussion({ pull, user, request, response }: GitLabCall): void {
  const { resolved } = Resolution.parse({ ...request.query, ...request.body });
  const isRequested = (post: Post): boolean => discussionId(post) === request.params.discussionId;
  // A plain note cannot be resolved.
  if (pull.notes.some(isRequested)) throw new Refusal(403, { message: '403 Forbidden' });
  const thread = pull.comments.find(isRequested);
  if (!thread) throw new Refusal(404, { message: '404 Discussion Not Found' });
  if (!user.canWrite && ![thread.author, pull.details.author].includes(user))
    throw new Refusal(403, { message: '403 Forbidden' });
  thread.isResolved = resolved;
  response.json(presentDiscussion(thread));
}

export const discussionRoutes: GitLabRoutes = {
  'GET /projects/:id/merge_requests/:iid/discussions': (call) =>
    sendPage(call.request, call.response, listPosts(call).map(presentDiscussion), 20),
  'POST /projects/:id/merge_requests/:iid/discussions': createDiscussion,
  'PUT /projects/:id/merge_requests/:iid/discussions/:discussionId': resolveDiscussion,

  'GET /projects/:id/merge_requests/:iid/notes': (call) => {
    const notes = listPosts(call).map(presentNote);
    sendPage(
      call.request,
      call.response,
      call.request.query.sort === 'asc' ? notes : notes.toReversed(),
      20,
    );
  },
  'PUT /projects/:id/merge_requests/:iid/notes/:noteId': updateNote,
  'POST /projects/:id/merge_requests/:iid/notes': (call) => {
    const note = newPost(call, Note.parse(call.request.body).body);
    call.pull.summaries.push(note);
    call.response.status(201).json(presentNote(note));
  },
};
