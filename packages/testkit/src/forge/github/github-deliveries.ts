import { createHmac, randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { z } from 'zod';
import type { FakePull } from '../fake-repo.ts';
import type { PullAction, WebhookDelivery } from '../webhook-delivery.ts';
import { presentPull } from './pull-routes.ts';

const ACTIONS: Record<PullAction, string> = {
  opened: 'opened',
  pushed: 'synchronize',
  retitled: 'labeled',
  closed: 'closed',
};

const Events = z.array(z.object({ name: z.string(), examples: z.array(z.looseObject({})) }));

const Side = z.looseObject({ repo: z.looseObject({}).nullable() });
const PullExample = z.looseObject({
  repository: z.looseObject({}),
  pull_request: z.looseObject({ head: Side, base: Side }),
});

/** Payloads that GitHub really sent, from the package @octokit/webhooks-examples (MIT). */
export function gitHubExamples(): z.infer<typeof Events> {
  return Events.parse(createRequire(import.meta.url)('@octokit/webhooks-examples'));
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

/** A published example, with our repository and pull request in place of its own. */
export function gitHubDelivery(
  pull: FakePull,
  action: PullAction,
  secret: string,
): WebhookDelivery {
  const examples = gitHubExamples().find(({ name }) => name === 'pull_request')?.examples;
  const example = PullExample.parse(
    examples?.find((payload) => payload.action === ACTIONS[action]),
  );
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
    head: {
      ...example.pull_request.head,
      ...ours.head,
      repo: pull.details.isFork ? fork : repository,
    },
    base: { ...example.pull_request.base, ...ours.base, repo: repository },
  };
  const payload = { ...example, number: pull.number, repository, pull_request };
  return signGitHubDelivery('pull_request', JSON.stringify(payload), secret);
}
