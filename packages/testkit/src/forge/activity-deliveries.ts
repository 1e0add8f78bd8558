import type { FakeIssue } from './fake-issue.ts';
import type { FakeRepo } from './fake-repo.ts';
import type { FakeRun } from './fake-run.ts';
import type { Post } from './posts.ts';
import { BOT, MAINTAINER, type FakeUser } from './users.ts';
import type { WebhookDelivery } from './webhook-delivery.ts';

type IssueAction = 'opened' | 'labeled' | 'assigned';

export interface IssueChange {
  action: IssueAction;
  actor: FakeUser;
  label: string;
  assignee: FakeUser;
}

export interface Deployment {
  environment: string;
  /** The state uses GitHub's names on both forges. */
  state: 'success' | 'failure' | 'error' | 'pending';
  url: string;
  actor: FakeUser;
}

/** An event's name and its payload. */
export type Hook = [event: string, payload: object];

export interface ActivityHooks {
  issue(issue: FakeIssue, change: IssueChange): Hook;
  comment(issue: FakeIssue, post: Post): Hook;
  run(run: FakeRun): Hook;
  deployment(repo: FakeRepo, deployment: Deployment): Hook;
  sign(hook: Hook, secret: string): WebhookDelivery;
}

export interface ActivityDeliveries {
  /** The `labeled` action also adds the label to the issue. */
  issueDelivery(
    issue: FakeIssue,
    action: IssueAction,
    options?: { actor?: FakeUser; label?: string; assignee?: FakeUser; secret?: string },
  ): WebhookDelivery;
  issueCommentDelivery(issue: FakeIssue, post: Post, secret?: string): WebhookDelivery;
  ciDelivery(run: FakeRun, secret?: string): WebhookDelivery;
  deploymentDelivery(
    repo: FakeRepo,
    options: Omit<Deployment, 'actor'> & { actor?: FakeUser; secret?: string },
  ): WebhookDelivery;
}

export function activityDeliveries(
  hooks: ActivityHooks,
  defaultSecret: string,
): ActivityDeliveries {
  const sign = (hook: Hook, secret = defaultSecret): WebhookDelivery => hooks.sign(hook, secret);
  return {
    issueDelivery(issue, action, options = {}) {
      const { label = issue.labels.at(-1) ?? 'bug', assignee = BOT, secret } = options;
      const actor = options.actor ?? (action === 'opened' ? issue.author : MAINTAINER);
      if (action === 'labeled' && !issue.labels.includes(label)) issue.labels.push(label);
      return sign(hooks.issue(issue, { action, actor, label, assignee }), secret);
    },
    issueCommentDelivery: (issue, post, secret) => sign(hooks.comment(issue, post), secret),
    ciDelivery: (run, secret) => sign(hooks.run(run), secret),
    deploymentDelivery: (repo, { actor = MAINTAINER, secret, ...deployment }) =>
      sign(hooks.deployment(repo, { ...deployment, actor }), secret),
  };
}
