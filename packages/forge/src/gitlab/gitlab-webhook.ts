import { BranchName, CommitId, PositiveInteger } from '@codeforge/contract';
import { z } from 'zod';
import { EventTime, parsePayload, type ForgeEvent, type WebhookReader } from '../webhook.ts';
import { BOT_LOGIN } from './bot-login.ts';
import { readGitLabActivities } from './gitlab-activities.ts';
import { verifyGitLabDelivery } from './verify-gitlab-delivery.ts';

/**
 * `update` is also sent for a new title or label. Such an event names a commit that was seen
 * before, so it is deduplicated.
 */
const REVIEWED_ACTIONS = new Set(['open', 'update', 'reopen']);

const Project = z.object({ git_http_url: z.string() });

const Action = z.object({
  object_attributes: z.object({
    action: z.string().default(''),
    state: z.string().default('opened'),
  }),
});

const Payload = z.object({
  project: Project,
  object_attributes: z.object({
    iid: PositiveInteger,
    draft: z.boolean().nullish(),
    work_in_progress: z.boolean().nullish(),
    source_branch: z.string(),
    target_branch: BranchName,
    oldrev: CommitId.optional().catch(undefined),
    updated_at: EventTime,
    last_commit: z.object({ id: CommitId }).nullish(),
  }),
});

const Closed = z.object({
  project: Project,
  object_attributes: z.object({ iid: PositiveInteger, updated_at: EventTime }),
});

const NoteEvent = z.object({
  project: Project,
  user: z.object({ id: z.number(), username: z.string() }),
  merge_request: z.object({ iid: PositiveInteger }).nullish(),
  object_attributes: z.object({
    id: z.number(),
    note: z.string(),
    system: z.boolean().nullish(),
    // Servers that send no `action` do not send edits either.
    action: z.string().default('create'),
  }),
});

function readMergeRequest(json: string): ForgeEvent {
  const { action, state } = parsePayload(Action, json).object_attributes;
  if (action === 'close' || action === 'merge') {
    const { project, object_attributes: request } = parsePayload(Closed, json);
    return {
      kind: 'closed',
      repoUrl: project.git_http_url,
      number: request.iid,
      occurredAt: request.updated_at,
    };
  }
  if (!REVIEWED_ACTIONS.has(action)) {
    return { kind: 'other', reason: `the action "${action}" brings no new code` };
  }
  if (state !== 'opened') return { kind: 'other', reason: `the merge request is ${state}` };
  const { project, object_attributes: request } = parsePayload(Payload, json);
  if (!request.last_commit) return { kind: 'other', reason: 'the merge request has no commit' };
  return {
    kind: 'pull_request',
    repoUrl: project.git_http_url,
    number: request.iid,
    isDraft: Boolean(request.draft || request.work_in_progress),
    headCommit: request.last_commit.id,
    headBranch: request.source_branch,
    baseBranch: request.target_branch,
    previousCommit: request.oldrev,
    occurredAt: request.updated_at,
  };
}

function readNote(json: string): ForgeEvent {
  const {
    project,
    user,
    merge_request: request,
    object_attributes: note,
  } = parsePayload(NoteEvent, json);
  if (!request) return { kind: 'other', reason: 'the comment is not on a merge request' };
  if (note.system) return { kind: 'other', reason: 'GitLab itself wrote the note' };
  if (note.action !== 'create') return { kind: 'other', reason: 'the comment is not new' };
  return {
    kind: 'comment',
    repoUrl: project.git_http_url,
    number: request.iid,
    commentId: note.id,
    author: { id: user.id, login: user.username },
    isBot: BOT_LOGIN.test(user.username),
    body: note.note,
  };
}

export const gitLabWebhook: WebhookReader = {
  headers: { event: 'x-gitlab-event', id: 'x-gitlab-event-uuid' },
  verify: verifyGitLabDelivery,
  jsonOf: (body) => body.toString(),
  readActivities: readGitLabActivities,

  read({ header, body }) {
    const event = header('x-gitlab-event') ?? '';
    if (event === 'Merge Request Hook') return readMergeRequest(body.toString());
    if (event === 'Note Hook') return readNote(body.toString());
    return { kind: 'other', reason: `the event "${event}" is not handled` };
  },
};
