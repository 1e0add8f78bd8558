import { z } from 'zod';
import { FakeIssue } from '../fake-issue.ts';
import type { FakePull } from '../fake-repo.ts';
import { Refusal } from '../forge-state.ts';
import { presentUser } from './account-routes.ts';
import type { GitHubRoutes } from './github-router.ts';

const MAX_LABEL_CHARACTERS = 50;
const NewLabels = z.object({ labels: z.array(z.string()) });

export const presentLabels = (labels: string[]): object[] => labels.map((name) => ({ name }));

/** GitHub treats a pull request as an issue too. */
export function presentIssue(subject: FakeIssue | FakePull): object {
  const { number, url: html_url, labels } = subject;
  const shared = { number, html_url, labels: presentLabels(labels) };
  if (subject instanceof FakeIssue) {
    const { title, body, author } = subject;
    return { ...shared, title, body: body || null, state: 'open', user: presentUser(author) };
  }
  const { title, description, author } = subject.details;
  const state = subject.state === 'open' ? 'open' : 'closed';
  return {
    ...shared,
    title,
    body: description || null,
    state,
    user: presentUser(author),
    pull_request: { html_url },
  };
}

export const gitHubIssueRoutes: GitHubRoutes = {
  'GET /repos/{owner}/{repo}/issues/{issue_number}': ({ response, issue }) =>
    response.json(presentIssue(issue)),

  'POST /repos/{owner}/{repo}/issues/{issue_number}/labels': ({
    request,
    response,
    issue,
    user,
  }) => {
    if (!user.canWrite) throw new Refusal(403, { message: 'Forbidden' });
    const { labels } = NewLabels.parse(request.body);
    if (labels.some((name) => name.length > MAX_LABEL_CHARACTERS)) {
      const errors = [{ resource: 'Label', field: 'name', code: 'invalid' }];
      throw new Refusal(422, { message: 'Validation Failed', errors });
    }
    issue.labels = [...new Set([...issue.labels, ...labels])];
    response.json(presentLabels(issue.labels));
  },

  'DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}': ({
    request,
    response,
    issue,
    user,
  }) => {
    if (!user.canWrite) throw new Refusal(403, { message: 'Forbidden' });
    const name = String(request.params.name);
    if (!issue.labels.includes(name)) throw new Refusal(404, { message: 'Label does not exist' });
    issue.labels = issue.labels.filter((label) => label !== name);
    response.json(presentLabels(issue.labels));
  },
};
