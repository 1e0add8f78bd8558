import { PositiveInteger } from '@codeforge/contract';
import { z } from 'zod';
import { toActivity, type Activity, type ActivityOrigin } from '../activity.ts';
import { findMentions } from '../find-mentions.ts';
import { parsePayload, type Delivery } from '../webhook.ts';
import { BOT_LOGIN } from './bot-login.ts';

const Text = z.string().nullish();
const Labels = z.array(z.object({ title: z.string() }).transform(({ title }) => title)).default([]);
const Logins = z
  .array(z.object({ username: z.string() }).transform(({ username }) => username))
  .default([]);

const Origin = z
  .object({
    project: z.object({ git_http_url: z.string() }),
    user: z.object({ id: z.number(), username: z.string() }).nullish(),
  })
  .transform(({ project, user }): ActivityOrigin => ({
    repoUrl: project.git_http_url,
    actor: user ? { id: user.id, login: user.username } : undefined,
    isBot: BOT_LOGIN.test(user?.username ?? ''),
  }));

const Subject = z.object({
  iid: PositiveInteger,
  title: Text,
  description: Text,
  url: Text,
  labels: Labels,
});

const IssueEvent = z.object({
  object_attributes: Subject.extend({ action: Text, updated_at: Text }),
  labels: Labels,
  assignees: Logins,
  changes: z
    .object({
      labels: z.object({ previous: Labels, current: Labels }).optional(),
      assignees: z.object({ previous: Logins, current: Logins }).optional(),
    })
    .nullish(),
});

const NoteEvent = z.object({
  issue: Subject.nullish(),
  merge_request: Subject.nullish(),
  object_attributes: z.object({
    id: z.number(),
    note: z.string(),
    url: Text,
    system: z.boolean().nullish(),
    action: z.string().default('create'),
  }),
});

const PipelineEvent = z.object({
  project: z.object({ web_url: z.string() }),
  merge_request: z
    .object({
      iid: z.number(),
      source_branch: z.string(),
      source_project_id: z.number().nullish(),
      target_project_id: z.number(),
    })
    .nullish(),
  object_attributes: z.object({
    id: z.number(),
    status: z.string(),
    ref: z.string(),
    tag: z.boolean().nullish(),
    sha: z.string(),
    source: Text,
    finished_at: Text,
  }),
});

const DeploymentEvent = z.object({
  deployment_id: z.number(),
  status: z.string(),
  environment: z.string(),
  environment_external_url: Text,
  deployable_url: Text,
  commit_url: z.string(),
  ref: Text,
});

function describeSubject({
  title,
  description,
  url,
}: z.output<typeof Subject>): Activity['fields'] {
  return { title: title ?? '', body: description ?? '', url: url ?? '' };
}

function listAdded(change: { previous: string[]; current: string[] } | undefined): string[] {
  return change?.current.filter((name) => !change.previous.includes(name)) ?? [];
}

function readIssue(json: string, deliveryId: string | undefined): Activity[] {
  const { object_attributes: issue, labels, assignees, changes } = parsePayload(IssueEvent, json);
  const isNew = issue.action === 'open';
  const origin = parsePayload(Origin, json);
  const fields = { issue_number: issue.iid, ...describeSubject(issue) };
  const occurrence = [issue.iid, deliveryId ?? issue.updated_at];
  const opened = toActivity('issue_opened', origin, { identity: [issue.iid], labels, fields });
  const labeled = (isNew ? labels : listAdded(changes?.labels)).map((label) =>
    toActivity('issue_labeled', origin, {
      identity: [...occurrence, label],
      labels: [label],
      fields: { ...fields, label },
    }),
  );
  const assigned = (isNew ? assignees : listAdded(changes?.assignees)).map((login) =>
    toActivity('issue_assigned', origin, {
      identity: [...occurrence, login],
      labels,
      assignees: [login],
      fields,
    }),
  );
  return [...(isNew ? [opened] : []), ...labeled, ...assigned];
}

function readNote(json: string): Activity[] {
  const { issue, merge_request: request, object_attributes: note } = parsePayload(NoteEvent, json);
  const subject = issue ?? request;
  const mentions = findMentions(note.note);
  if (!subject || note.system || note.action !== 'create' || mentions.length === 0) return [];
  const fields = {
    [issue ? 'issue_number' : 'pr_number']: subject.iid,
    ...describeSubject({ ...subject, url: subject.url ?? note.url?.split('#')[0] }),
    comment: note.note,
  };
  const details = { identity: [note.id], labels: subject.labels, mentions, fields };
  return [toActivity('mention', parsePayload(Origin, json), details)];
}

function readPipeline(json: string): Activity[] {
  const {
    project,
    merge_request: request,
    object_attributes: run,
  } = parsePayload(PipelineEvent, json);
  // An external pipeline holds only commit statuses, such as ours, and has no job to read.
  if (run.status !== 'failed' || run.source === 'external') return [];
  const branch = run.tag ? undefined : (request?.source_branch ?? run.ref);
  const url = `${project.web_url}/-/pipelines/${run.id}`;
  return [
    toActivity('ci_failed', parsePayload(Origin, json), {
      // A retried pipeline keeps its id, so the finish time tells the attempts apart.
      identity: [run.id, run.finished_at],
      branch,
      isFork: request?.source_project_id !== request?.target_project_id,
      fields: {
        run_id: run.id,
        branch,
        commit: run.sha,
        url,
        pr_number: request?.iid,
        state: 'failure',
      },
    }),
  ];
}

function readDeployment(json: string): Activity[] {
  const event = parsePayload(DeploymentEvent, json);
  if (event.status !== 'success' && event.status !== 'failed') return [];
  const branch = event.ref ?? undefined;
  const fields = {
    environment: event.environment,
    environment_url: event.environment_external_url ?? '',
    state: event.status === 'success' ? 'success' : 'failure',
    branch,
    // Only `commit_url` has the full commit id.
    commit: event.commit_url.split('/').at(-1),
    url: event.deployable_url ?? '',
  };
  const identity = [event.deployment_id, event.status];
  return [
    toActivity('deployment_finished', parsePayload(Origin, json), { identity, branch, fields }),
  ];
}

const READERS = new Map([
  ['Issue Hook', readIssue],
  ['Note Hook', readNote],
  ['Pipeline Hook', readPipeline],
  ['Deployment Hook', readDeployment],
]);

export function readGitLabActivities({ header, body }: Delivery): Activity[] {
  const read = READERS.get(header('x-gitlab-event') ?? '');
  return read?.(body.toString(), header('webhook-id') ?? header('idempotency-key')) ?? [];
}
