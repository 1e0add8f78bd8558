import { PositiveInteger } from '@codeforge/contract';
import { z } from 'zod';
import { toActivity, type Activity, type ActivityOrigin } from '../activity.ts';
import { findMentions } from '../find-mentions.ts';
import { parsePayload } from '../webhook.ts';

const Text = z.string().nullish();
const Label = z.object({ name: z.string() }).transform(({ name }) => name);
const Action = z.object({ action: z.string().default('') });

const Origin = z
  .object({
    repository: z.object({ clone_url: z.string() }),
    sender: z.object({ id: z.number(), login: z.string(), type: Text }).nullish(),
  })
  .transform(({ repository, sender }): ActivityOrigin => ({
    repoUrl: repository.clone_url,
    actor: sender ? { id: sender.id, login: sender.login } : undefined,
    isBot: sender?.type === 'Bot',
  }));

const Subject = z.object({
  number: PositiveInteger,
  title: Text,
  body: Text,
  html_url: Text,
  updated_at: Text,
  labels: z.array(Label).default([]),
  pull_request: z.object({}).nullish(),
});

const IssueEvent = z.object({
  issue: Subject,
  label: Label.nullish(),
  assignee: z.object({ login: z.string() }).nullish(),
});

const CommentEvent = z.object({
  issue: Subject.optional(),
  pull_request: Subject.optional(),
  comment: z.object({ id: z.number(), body: z.string() }),
});

const Repository = z.object({ id: z.number() });

const RunEvent = z.object({
  workflow_run: z.object({
    id: z.number(),
    run_attempt: z.number().default(1),
    conclusion: Text,
    head_branch: Text,
    head_sha: z.string(),
    html_url: z.string(),
    repository: Repository,
    head_repository: Repository.nullish(),
    pull_requests: z.array(
      z.object({ number: z.number(), base: z.object({ repo: Repository }) }).nullable(),
    ),
  }),
});

const DeploymentEvent = z.object({
  deployment: z.object({ sha: z.string(), ref: z.string(), environment: z.string() }),
  deployment_status: z.object({
    id: z.number(),
    state: z.string(),
    environment_url: Text,
    log_url: Text,
  }),
});

function describeSubject({ title, body, html_url }: z.output<typeof Subject>): Activity['fields'] {
  return { title: title ?? '', body: body ?? '', url: html_url ?? '' };
}

function readIssue(json: string, origin: ActivityOrigin, action: string): Activity[] {
  const { issue, label, assignee } = parsePayload(IssueEvent, json);
  const { number, labels, updated_at: time } = issue;
  const fields = { issue_number: number, ...describeSubject(issue) };
  if (action === 'opened')
    return [toActivity('issue_opened', origin, { identity: [number], labels, fields })];
  if (action === 'labeled' && label) {
    const identity = [number, label, time];
    return [
      toActivity('issue_labeled', origin, {
        identity,
        labels: [label],
        fields: { ...fields, label },
      }),
    ];
  }
  if (action !== 'assigned' || !assignee) return [];
  const identity = [number, assignee.login, time];
  return [
    toActivity('issue_assigned', origin, { identity, labels, assignees: [assignee.login], fields }),
  ];
}

function readComment(json: string, origin: ActivityOrigin): Activity[] {
  const { issue, pull_request: pull, comment } = parsePayload(CommentEvent, json);
  const subject = issue ?? pull;
  const mentions = findMentions(comment.body);
  if (!subject || mentions.length === 0) return [];
  const fields = {
    [issue && !issue.pull_request ? 'issue_number' : 'pr_number']: subject.number,
    ...describeSubject(subject),
    comment: comment.body,
  };
  // GitHub numbers line comments separately from other comments, so the id alone is not unique.
  const identity = [issue ? 'note' : 'line', comment.id];
  return [toActivity('mention', origin, { identity, labels: subject.labels, mentions, fields })];
}

function readRun(json: string, origin: ActivityOrigin): Activity[] {
  const run = parsePayload(RunEvent, json).workflow_run;
  if (run.conclusion !== 'failure' && run.conclusion !== 'timed_out') return [];
  const branch = run.head_branch ?? undefined;
  // `pull_requests` also lists other repositories' pull requests from this branch.
  const pull = run.pull_requests.find((each) => each?.base.repo.id === run.repository.id);
  return [
    toActivity('ci_failed', origin, {
      identity: [run.id, run.run_attempt],
      branch,
      isFork: run.head_repository?.id !== run.repository.id,
      fields: {
        run_id: run.id,
        branch,
        commit: run.head_sha,
        url: run.html_url,
        pr_number: pull?.number,
        state: 'failure',
      },
    }),
  ];
}

function readDeployment(json: string, origin: ActivityOrigin): Activity[] {
  const { deployment, deployment_status: status } = parsePayload(DeploymentEvent, json);
  if (!['success', 'failure', 'error'].includes(status.state)) return [];
  const branch = deployment.ref === deployment.sha ? undefined : deployment.ref;
  const fields = {
    environment: deployment.environment,
    environment_url: status.environment_url ?? '',
    state: status.state === 'success' ? 'success' : 'failure',
    branch,
    commit: deployment.sha,
    url: status.log_url ?? '',
  };
  return [toActivity('deployment_finished', origin, { identity: [status.id], branch, fields })];
}

const READERS = new Map([
  ['issues', { actions: ['opened', 'labeled', 'assigned'], read: readIssue }],
  ['issue_comment', { actions: ['created'], read: readComment }],
  ['pull_request_review_comment', { actions: ['created'], read: readComment }],
  ['workflow_run', { actions: ['completed'], read: readRun }],
  ['deployment_status', { actions: ['created'], read: readDeployment }],
]);

export function readGitHubActivities(event: string, json: string): Activity[] {
  const reader = READERS.get(event);
  if (!reader) return [];
  const { action } = parsePayload(Action, json);
  return reader.actions.includes(action)
    ? reader.read(json, parsePayload(Origin, json), action)
    : [];
}
