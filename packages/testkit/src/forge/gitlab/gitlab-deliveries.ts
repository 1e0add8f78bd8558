import { createHmac, randomUUID } from 'node:crypto';
import type { FakePull } from '../fake-repo.ts';
import type { Post } from '../posts.ts';
import type { PullAction, WebhookDelivery } from '../webhook-delivery.ts';

const ACTIONS: Record<PullAction, string> = {
  opened: 'open',
  pushed: 'update',
  retitled: 'update',
  retargeted: 'update',
  ready: 'update',
  closed: 'close',
  reopened: 'reopen',
};

/** A signing token (`whsec_`) is used to sign the delivery. Any other secret is sent as it is. */
function authHeaders(id: string, body: string, secret: string): Record<string, string> {
  if (!secret.startsWith('whsec_')) return { 'x-gitlab-token': secret };
  const timestamp = String(Math.floor(Date.now() / 1000));
  const hmac = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64'));
  const signature = hmac.update([id, timestamp, body].join('.')).digest('base64');
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
}

export function toDelivery(event: string, payload: object, secret: string): WebhookDelivery {
  const id = randomUUID();
  const body = JSON.stringify(payload);
  const headers = {
    'content-type': 'application/json',
    'x-gitlab-event': event,
    'idempotency-key': id,
    ...authHeaders(id, body, secret),
  };
  return { path: '/api/v1/webhooks/gitlab', headers, body };
}

export function presentProject({
  repo,
}: Pick<FakePull, 'repo'>): { id: number } & Record<string, unknown> {
  return {
    id: 1,
    path_with_namespace: repo.path,
    web_url: repo.webUrl,
    git_http_url: repo.cloneUrl,
  };
}

function describeChange({ details, formerBaseBranch }: FakePull, action: PullAction): object {
  if (action === 'retitled') return { title: { previous: 'Untitled', current: details.title } };
  if (action === 'ready') return { draft: { previous: true, current: false } };
  if (action !== 'retargeted') return {};
  return { target_branch: { previous: formerBaseBranch, current: details.baseBranch } };
}

export function gitLabDelivery(
  pull: FakePull,
  action: PullAction,
  secret: string,
): WebhookDelivery {
  const { title, description, author, headBranch, baseBranch, isDraft, isFork } = pull.details;
  const project = presentProject(pull);
  const source = isFork
    ? { ...project, id: 2, git_http_url: `${pull.repo.webUrl}-fork.git` }
    : project;
  const payload = {
    object_kind: 'merge_request',
    event_type: 'merge_request',
    user: { id: author.id, username: author.login },
    project,
    object_attributes: {
      iid: pull.number,
      action: ACTIONS[action],
      state: action === 'closed' ? 'closed' : 'opened',
      title,
      description,
      author_id: author.id,
      draft: isDraft,
      work_in_progress: isDraft,
      source_branch: headBranch,
      target_branch: baseBranch,
      source_project_id: source.id,
      target_project_id: project.id,
      source,
      target: project,
      last_commit: { id: pull.headCommit },
      oldrev: action === 'pushed' ? pull.previousCommit : undefined,
      updated_at: pull.touch().toISOString().replace('T', ' ').replace('.000Z', ' UTC'),
      url: pull.url,
    },
    changes: describeChange(pull, action),
  };
  return toDelivery('Merge Request Hook', payload, secret);
}

export function gitLabCommentDelivery(pull: FakePull, post: Post, secret: string): WebhookDelivery {
  const payload = {
    object_kind: 'note',
    event_type: 'note',
    user: { id: post.author.id, username: post.author.login },
    project: presentProject(pull),
    object_attributes: {
      id: post.id,
      note: post.body,
      noteable_type: 'MergeRequest',
      author_id: post.author.id,
      system: false,
      action: 'create',
    },
    merge_request: {
      iid: pull.number,
      author_id: pull.details.author.id,
      title: pull.details.title,
      description: pull.details.description,
      url: pull.url,
      labels: pull.labels.map((title) => ({ title })),
    },
  };
  return toDelivery('Note Hook', payload, secret);
}
