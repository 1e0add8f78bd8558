import type { Route } from '@codeforge/contract';
import { WEBHOOK_SECRET } from '../../forge/fake-forge.ts';
import { signGitHubDelivery } from '../../forge/github/github-deliveries.ts';
import { KB, MB, fill, times, type CostlyBody, type Payload } from './costly-body.ts';
import { gzipped } from './document-bodies.ts';

const LARGEST = 5 * MB - 2 * KB;
/** A delivery of this size is still parsed on the gateway's event loop. */
const LARGEST_USUAL = 62 * KB;

interface Forge {
  events: Record<'issue' | 'comment', string>;
  sign(event: string, body: string): Payload;
  issue(repoUrl: string, labels: string[]): object;
  comment(repoUrl: string, text: string): object;
}

const GITHUB: Forge = {
  events: { issue: 'issues', comment: 'issue_comment' },
  sign: (event, body) => signGitHubDelivery(event, body, WEBHOOK_SECRET),
  issue: (clone_url, labels) => ({
    action: 'opened',
    repository: { clone_url },
    issue: { number: 1, labels: labels.map((name) => ({ name })) },
  }),
  comment: (clone_url, body) => ({
    action: 'created',
    repository: { clone_url },
    issue: { number: 1, pull_request: {} },
    comment: { id: 1, body, user: { id: 1, login: 'a' } },
  }),
};

const GITLAB: Forge = {
  events: { issue: 'Issue Hook', comment: 'Note Hook' },
  sign: (event, body) => ({
    body,
    headers: { 'x-gitlab-event': event, 'x-gitlab-token': WEBHOOK_SECRET },
  }),
  issue: (git_http_url, labels) => ({
    project: { git_http_url },
    user: { id: 1, username: 'a' },
    object_attributes: { iid: 1, action: 'open' },
    labels: labels.map((title) => ({ title })),
  }),
  comment: (git_http_url, note) => ({
    project: { git_http_url },
    user: { id: 1, username: 'a' },
    merge_request: { iid: 1 },
    object_attributes: { id: 1, note, noteable_type: 'MergeRequest' },
  }),
};

/** The measure creates these triggers, so that each delivery is matched and stored. */
export const TRIGGERS = [
  { name: 'mention', event: 'mention' },
  { name: 'labels', event: 'issue_opened', labels: times(50, (n) => `Wanted ${n}`) },
];

/** Lists signed deliveries for a webhook route. */
export function listWebhookBodies(
  route: Route,
  repoUrls: Record<'github' | 'gitlab', string>,
): CostlyBody[] {
  const type = (['github', 'gitlab'] as const).find((name) => route.path.includes(name));
  if (!type) throw new Error(`the benchmark cannot sign a delivery for ${route.path}`);
  const [forge, repoUrl] = [{ github: GITHUB, gitlab: GITLAB }[type], repoUrls[type]];
  const raw = (body: string): Payload => forge.sign(forge.events.issue, body);
  const comment = (text: string): Payload =>
    forge.sign(forge.events.comment, JSON.stringify(forge.comment(repoUrl, text)));
  const mentions = (length: number): string =>
    times(length / 8, (n) => `@${n.toString(36)}`).join(' ');

  const valid: Record<string, () => Payload> = {
    '24,000 labels': () => raw(JSON.stringify(forge.issue(repoUrl, times(24_000, String)))),
    'a comment of 5 MB': () => comment(`@a ${fill('a', LARGEST)}`),
    'a command of 5 MB': () => comment(`/codeforge ask${fill(' ', LARGEST)}!`),
    '500,000 mentions': () => comment(mentions(4_000_000)),
    '7,000 mentions': () => comment(mentions(56_000)),
    'a comment of backticks': () => comment(`@a ${fill('`', LARGEST_USUAL)}`),
    'a comment of open code spans': () => comment(`@a ${fill('`a ``', LARGEST_USUAL)}`),
  };
  const others: Record<string, () => Payload> = {
    '5 MB of empty objects': () => raw(`[${fill('{},', LARGEST)}{}]`),
    '2,500,000 levels': () => raw(fill('[', LARGEST / 2) + fill(']', LARGEST / 2)),
    'a form of 5 MB': () => raw(`payload=${fill('%7B&', LARGEST)}`),
    '5 MB in gzip': () => gzipped(raw(`[${fill('0,', LARGEST)}0]`)),
  };
  return [
    ...Object.entries(valid).map(([what, build]) => ({ route, what, build, isValid: true })),
    ...Object.entries(others).map(([what, build]) => ({ route, what, build })),
  ];
}
