import { createHmac } from 'node:crypto';
import { BranchName, CommitId, PositiveInteger } from '@codeforge/contract';
import { isSameSecret } from '@codeforge/runtime/basics';
import { z } from 'zod';
import { EventTime, parsePayload, type ForgeEvent, type WebhookReader } from '../webhook.ts';
import { readGitHubActivities } from './github-activities.ts';

const REVIEWED_ACTIONS = new Set(['opened', 'synchronize', 'reopened', 'ready_for_review']);
const COMMENT_EVENTS = new Set(['issue_comment', 'pull_request_review_comment']);

const Action = z.object({
  action: z.string(),
  changes: z.object({ base: z.object({}).optional() }).nullish(),
});

const Repository = z.object({ clone_url: z.string() });

const Closed = z.object({
  repository: Repository,
  pull_request: z.object({ number: PositiveInteger, updated_at: EventTime }),
});

const Commented = z.object({
  repository: Repository,
  issue: z.object({ number: PositiveInteger, pull_request: z.object({}).nullish() }).optional(),
  pull_request: z.object({ number: PositiveInteger }).optional(),
  comment: z.object({
    id: z.number(),
    body: z.string(),
    user: z.object({ id: z.number(), login: z.string(), type: z.string().optional() }).nullable(),
  }),
});

const Payload = z.object({
  repository: Repository,
  before: CommitId.optional().catch(undefined),
  pull_request: z.object({
    number: PositiveInteger,
    state: z.string().default('open'),
    updated_at: EventTime,
    draft: z.boolean().default(false),
    head: z.object({ ref: z.string(), sha: CommitId }),
    base: z.object({ ref: BranchName }),
  }),
});

/**
 * A webhook that was created through the API sends a form by default, with the JSON in the
 * `payload` field.
 */
function jsonText(body: Buffer): string {
  const text = body.toString();
  return text.startsWith('payload=') ? (new URLSearchParams(text).get('payload') ?? '') : text;
}

function readPullRequest(json: string): ForgeEvent {
  const { action, changes } = parsePayload(Action, json);
  if (action === 'closed') {
    const { repository, pull_request: pull } = parsePayload(Closed, json);
    return {
      kind: 'closed',
      repoUrl: repository.clone_url,
      number: pull.number,
      occurredAt: pull.updated_at,
    };
  }
  // A new base branch changes the diff even though the head is the same.
  const isRetargeted = action === 'edited' && changes?.base !== undefined;
  if (!REVIEWED_ACTIONS.has(action) && !isRetargeted) {
    return { kind: 'other', reason: `the action "${action}" brings no new code` };
  }
  const { repository, before, pull_request: pull } = parsePayload(Payload, json);
  if (isRetargeted && pull.state !== 'open')
    return { kind: 'other', reason: 'the pull request is closed' };
  return {
    kind: 'pull_request',
    repoUrl: repository.clone_url,
    number: pull.number,
    isDraft: pull.draft,
    headCommit: pull.head.sha,
    headBranch: pull.head.ref,
    baseBranch: pull.base.ref,
    previousCommit: before,
    occurredAt: pull.updated_at,
  };
}

function readComment(json: string): ForgeEvent {
  const { action } = parsePayload(Action, json);
  if (action !== 'created') return { kind: 'other', reason: `the comment was ${action}` };
  const { repository, issue, pull_request: pull, comment } = parsePayload(Commented, json);
  const number = issue?.pull_request ? issue.number : pull?.number;
  if (!number) return { kind: 'other', reason: 'the comment is not on a pull request' };
  if (!comment.user) return { kind: 'other', reason: "the comment's author has been deleted" };
  const { type, ...author } = comment.user;
  return {
    kind: 'comment',
    repoUrl: repository.clone_url,
    number,
    commentId: comment.id,
    author,
    isBot: type === 'Bot',
    body: comment.body,
  };
}

export const gitHubWebhook: WebhookReader = {
  headers: { event: 'x-github-event', id: 'x-github-delivery' },

  verify({ header, body }, secret) {
    const expected = `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`;
    return isSameSecret(header('x-hub-signature-256') ?? '', expected);
  },

  jsonOf: jsonText,

  readActivities: ({ header, body }) =>
    readGitHubActivities(header('x-github-event') ?? '', jsonText(body)),

  read({ header, body }) {
    const event = header('x-github-event') ?? '';
    if (event === 'pull_request') return readPullRequest(jsonText(body));
    if (COMMENT_EVENTS.has(event)) return readComment(jsonText(body));
    return { kind: 'other', reason: `the event "${event}" is not handled` };
  },
};
