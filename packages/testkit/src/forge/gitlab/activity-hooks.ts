import type { ActivityHooks } from '../activity-deliveries.ts';
import type { FakeIssue } from '../fake-issue.ts';
import type { FakeUser } from '../users.ts';
import { presentProject, toDelivery } from './gitlab-deliveries.ts';

const STATES = { success: 'success', failure: 'failed', error: 'failed', pending: 'running' };

const presentUser = ({ id, login }: FakeUser): object => ({ id, username: login });
const presentLabels = (labels: string[]): object[] => labels.map((title) => ({ title }));

function presentIssue({ number, title, body, url, labels }: FakeIssue): object {
  return {
    iid: number,
    title,
    description: body,
    url,
    state: 'opened',
    labels: presentLabels(labels),
  };
}

export const gitLabActivityHooks: ActivityHooks = {
  issue(issue, { action, actor, label, assignee }) {
    const labels = presentLabels(issue.labels);
    const previous = presentLabels(issue.labels.filter((name) => name !== label));
    const assignees = action === 'assigned' ? [presentUser(assignee)] : undefined;
    const changes = {
      opened: {},
      labeled: { labels: { previous, current: labels } },
      assigned: { assignees: { previous: [], current: assignees } },
    };
    const payload = {
      object_kind: 'issue',
      user: presentUser(actor),
      project: presentProject(issue),
      object_attributes: {
        ...presentIssue(issue),
        action: action === 'opened' ? 'open' : 'update',
        updated_at: issue.touch(),
      },
      labels,
      assignees,
      changes: changes[action],
    };
    return ['Issue Hook', payload];
  },

  comment(issue, { id, author, body: note }) {
    const payload = {
      object_kind: 'note',
      user: presentUser(author),
      project: presentProject(issue),
      object_attributes: { id, note, noteable_type: 'Issue', system: false, action: 'create' },
      issue: presentIssue(issue),
    };
    return ['Note Hook', payload];
  },

  run({ repo, id, actor, branch, commit: sha, isFork }) {
    const source = isFork ? 'merge_request_event' : 'push';
    const iid = repo.pulls.find(({ details }) => details.headBranch === branch)?.number ?? 1;
    const request = { iid, source_branch: branch, source_project_id: 2, target_project_id: 1 };
    const payload = {
      object_kind: 'pipeline',
      user: presentUser(actor),
      project: presentProject({ repo }),
      object_attributes: {
        id,
        ref: branch,
        tag: false,
        sha,
        source,
        status: 'failed',
        finished_at: '2026-01-02 03:04:05 UTC',
      },
      merge_request: isFork ? request : null,
    };
    return ['Pipeline Hook', payload];
  },

  deployment(repo, { environment, state, url, actor }) {
    const payload = {
      object_kind: 'deployment',
      status: STATES[state],
      deployment_id: repo.nextId(),
      deployable_url: null,
      environment,
      environment_external_url: url,
      project: presentProject({ repo }),
      user: presentUser(actor),
      ref: 'main',
      commit_url: `${repo.webUrl}/-/commit/${repo.findCommit('refs/heads/main')}`,
    };
    return ['Deployment Hook', payload];
  },

  sign: ([event, payload], secret) => toDelivery(event, payload, secret),
};
