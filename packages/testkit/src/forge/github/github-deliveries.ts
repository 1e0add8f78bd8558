import { createHmac, randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { z } from 'zod';
import type { FakePull } from '../fake-repo.ts';
import type { Post } from '../posts.ts';
import type { PullAction, WebhookDelivery } from '../webhook-delivery.ts';
import { presentUser } from './account-routes.ts';
import { presentIssueComment } from './issue-comment-routes.ts';
import { presentIssue, presentLabels } from './issue-routes.ts';
import { presentPull } from './pull-routes.ts';

const ACTIONS: Record<PullAction, string> = {
  opened: 'opened',
  pushed: 'synchronize',
  retitled: 'edited',
  retargeted: 'edited',
  ready: 'ready_for_review',
  reopened: 'reopened',
  closed: 'closed',
};

const Events = z.array(z.object({ name: z.string(), examples: z.array(z.looseObject({})) }));

const Side = z.looseObject({ repo: z.looseObject({}).nullable() });
const PullExample = z.looseObject({
  repository: z.looseObject({}),
  pull_request: z.looseObject({ head: Side, base: Side }),
});

/** Returns real GitHub payloads from the package @octokit/webhooks-examples (MIT). */
export function gitHubExamples(): z.infer<typeof Events> {
  return Events.parse(createRequire(import.meta.url)('@octokit/webhooks-examples'));
}

export function findExample(event: string, action: string): object | undefined {
  const examples = gitHubExamples().find(({ name }) => name === event)?.examples;
  return examples?.find((payload) => payload.action === action);
}

export function signGitHubDelivery(event: string, body: string, secret: string): WebhookDelivery {
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'GitHub-Hookshot/0000000',
    'x-github-event': event,
    'x-github-delivery': randomUUID(),
    'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
  };
  return { path: '/api/v1/webhooks/github', headers, body };
}

/**
 * Builds a payload from a published example, with our repository and pull request in place of its
 * own.
 */
function pullPayload(pull: FakePull, event: string, action: string): z.infer<typeof PullExample> {
  const example = PullExample.parse(findExample(event, action));
  const { path, webUrl, cloneUrl } = pull.repo;
  const repository = {
    ...example.repository,
    full_name: path,
    html_url: webUrl,
    clone_url: cloneUrl,
  };
  const fork = {
    ...repository,
    fork: true,
    full_name: 'stranger/fork',
    clone_url: `${webUrl}-fork.git`,
  };
  const ours = presentPull(pull);
  const pull_request = {
    ...example.pull_request,
    ...ours,
    labels: presentLabels(pull.labels),
    updated_at: pull.touch().toISOString().replace('.000', ''),
    head: {
      ...example.pull_request.head,
      ...ours.head,
      repo: pull.details.isFork ? fork : repository,
    },
    base: { ...example.pull_request.base, ...ours.base, repo: repository },
  };
  return { ...example, repository, pull_request };
}

function describeChange(pull: FakePull, action: PullAction): object {
  if (action === 'pushed') return { before: pull.previousCommit, after: pull.headCommit };
  if (action === 'retitled') return { changes: { title: { from: 'Untitled' } } };
  if (action !== 'retargeted') return {};
  const base = { ref: { from: pull.formerBaseBranch }, sha: { from: pull.versions.at(-2)?.start } };
  return { changes: { base } };
}

export function gitHubDelivery(
  pull: FakePull,
  action: PullAction,
  secret: string,
): WebhookDelivery {
  // The examples include no `edited` event, so we start from `opened`.
  const like = ACTIONS[action] === 'edited' ? 'opened' : ACTIONS[action];
  const payload = {
    ...pullPayload(pull, 'pull_request', like),
    ...describeChange(pull, action),
    action: ACTIONS[action],
    number: pull.number,
  };
  payload.pull_request.state = action === 'closed' ? 'closed' : 'open';
  return signGitHubDelivery('pull_request', JSON.stringify(payload), secret);
}

export function gitHubCommentDelivery(pull: FakePull, post: Post, secret: string): WebhookDelivery {
  const onLine = pullPayload(pull, 'pull_request_review_comment', 'created');
  const said = { comment: presentIssueComment(pull, post), sender: presentUser(post.author) };
  if (pull.comments.some(({ id }) => id === post.id)) {
    const body = JSON.stringify({ ...onLine, ...said });
    return signGitHubDelivery('pull_request_review_comment', body, secret);
  }
  const payload = {
    ...findExample('issue_comment', 'created'),
    ...said,
    repository: onLine.repository,
    issue: presentIssue(pull),
  };
  return signGitHubDelivery('issue_comment', JSON.stringify(payload), secret);
}
