import { z } from 'zod';
import type { ActivityHooks, Hook } from '../activity-deliveries.ts';
import type { FakeRepo } from '../fake-repo.ts';
import type { FakeUser } from '../users.ts';
import { presentUser } from './account-routes.ts';
import { findExample, signGitHubDelivery } from './github-deliveries.ts';
import { presentIssueComment } from './issue-comment-routes.ts';
import { presentIssue } from './issue-routes.ts';

const Part = z.looseObject({});

/** Builds a webhook from a published example, with our fields merged over each of its parts. */
function hook(
  name: [event: string, action: string],
  repo: FakeRepo,
  actor: FakeUser,
  parts: Record<string, object>,
): Hook {
  const example = Part.parse(findExample(...name));
  const repository = { full_name: repo.path, html_url: repo.webUrl, clone_url: repo.cloneUrl };
  for (const [key, part] of Object.entries({ ...parts, repository })) {
    example[key] = { ...Part.parse(example[key]), ...part };
  }
  return [name[0], { ...example, sender: presentUser(actor) }];
}

export const gitHubActivityHooks: ActivityHooks = {
  issue: (issue, { action, actor, label, assignee }) =>
    hook(['issues', action], issue.repo, actor, {
      issue: { ...presentIssue(issue), updated_at: issue.touch() },
      ...(action === 'labeled' ? { label: { name: label } } : {}),
      ...(action === 'assigned' ? { assignee: presentUser(assignee) } : {}),
    }),

  comment: (issue, post) =>
    hook(['issue_comment', 'created'], issue.repo, post.author, {
      issue: presentIssue(issue),
      comment: presentIssueComment(issue, post),
    }),

  run: ({ repo, actor, id, branch, commit, isFork }) =>
    hook(['workflow_run', 'completed'], repo, actor, {
      workflow_run: {
        id,
        conclusion: 'failure',
        head_branch: branch,
        head_sha: commit,
        html_url: `${repo.webUrl}/actions/runs/${id}`,
        repository: { id: 1, full_name: repo.path },
        head_repository: isFork
          ? { id: 2, full_name: 'stranger/fork' }
          : { id: 1, full_name: repo.path },
        pull_requests: [],
      },
    }),

  deployment: (repo, { environment, state, url, actor }) =>
    hook(['deployment_status', 'created'], repo, actor, {
      deployment: { environment, ref: 'main', sha: repo.findCommit('refs/heads/main') },
      deployment_status: { id: repo.nextId(), state, environment, environment_url: url },
    }),

  sign: ([event, payload], secret) => signGitHubDelivery(event, JSON.stringify(payload), secret),
};
