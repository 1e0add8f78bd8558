import { randomUUID } from 'node:crypto';
import type { FakePull } from '../fake-repo.ts';
import type { PullAction, WebhookDelivery } from '../webhook-delivery.ts';

const ACTIONS: Record<PullAction, string> = {
  opened: 'open',
  pushed: 'update',
  retitled: 'update',
  closed: 'close',
};

export function gitLabDelivery(
  pull: FakePull,
  action: PullAction,
  secret: string,
): WebhookDelivery {
  const { title, description, author, headBranch, baseBranch, isDraft, isFork } = pull.details;
  const { path, webUrl, cloneUrl } = pull.repo;
  const project = { id: 1, path_with_namespace: path, web_url: webUrl, git_http_url: cloneUrl };
  const source = isFork ? { ...project, id: 2, git_http_url: `${webUrl}-fork.git` } : project;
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
      oldrev: action === 'pushed' ? pull.versions.at(-2)?.head : undefined,
      url: pull.url,
    },
    changes: action === 'retitled' ? { title: { previous: 'Untitled', current: title } } : {},
  };
  const headers = {
    'content-type': 'application/json',
    'x-gitlab-event': 'Merge Request Hook',
    'x-gitlab-token': secret,
    'idempotency-key': randomUUID(),
  };
  return { path: '/api/v1/webhooks/gitlab', headers, body: JSON.stringify(payload) };
}
