import { BranchName, CommitId, PositiveInteger } from '@codeforge/contract';
import { isSameSecret } from '@codeforge/runtime';
import { z } from 'zod';
import { parsePayload, type WebhookReader } from '../webhook.ts';

/** `update` also covers titles and labels. Those name a commit that was seen, and are deduplicated. */
const REVIEWED_ACTIONS = new Set(['open', 'update', 'reopen']);

const Action = z.object({
  object_attributes: z.object({
    action: z.string().default(''),
    state: z.string().default('opened'),
  }),
});

const Payload = z.object({
  project: z.object({ git_http_url: z.string() }),
  object_attributes: z.object({
    iid: PositiveInteger,
    draft: z.boolean().nullish(),
    work_in_progress: z.boolean().nullish(),
    source_branch: z.string(),
    target_branch: BranchName,
    last_commit: z.object({ id: CommitId }).nullish(),
  }),
});

export const gitLabWebhook: WebhookReader = {
  verify: ({ header }, secret) => isSameSecret(header('x-gitlab-token') ?? '', secret),

  read({ header, body }) {
    const event = header('x-gitlab-event') ?? '';
    if (event !== 'Merge Request Hook') {
      return { kind: 'other', reason: `the event "${event}" is not handled` };
    }
    const json = body.toString();
    const { action, state } = parsePayload(Action, json).object_attributes;
    if (!REVIEWED_ACTIONS.has(action)) {
      return { kind: 'other', reason: `the action "${action}" brings no new code` };
    }
    if (state !== 'opened') return { kind: 'other', reason: `the merge request is ${state}` };
    const { project, object_attributes: request } = parsePayload(Payload, json);
    if (!request.last_commit) return { kind: 'other', reason: 'the merge request has no commit' };
    return {
      kind: 'pull_request',
      repoUrl: project.git_http_url,
      number: request.iid,
      isDraft: Boolean(request.draft || request.work_in_progress),
      headCommit: request.last_commit.id,
      headBranch: request.source_branch,
      baseBranch: request.target_branch,
    };
  },
};
