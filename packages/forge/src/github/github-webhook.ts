import { createHmac } from 'node:crypto';
import { BranchName, CommitId, PositiveInteger } from '@codeforge/contract';
import { isSameSecret } from '@codeforge/runtime';
import { z } from 'zod';
import { parsePayload, type WebhookReader } from '../webhook.ts';

const REVIEWED_ACTIONS = new Set(['opened', 'synchronize', 'reopened', 'ready_for_review']);

const Action = z.object({ action: z.string() });

const Payload = z.object({
  repository: z.object({ clone_url: z.string() }),
  pull_request: z.object({
    number: PositiveInteger,
    draft: z.boolean().default(false),
    head: z.object({ ref: z.string(), sha: CommitId }),
    base: z.object({ ref: BranchName }),
  }),
});

/** A hook that was made through the API sends a form by default, with the JSON in one field. */
function jsonText(body: Buffer): string {
  const text = body.toString();
  return text.startsWith('payload=') ? (new URLSearchParams(text).get('payload') ?? '') : text;
}

export const gitHubWebhook: WebhookReader = {
  verify({ header, body }, secret) {
    const expected = `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`;
    return isSameSecret(header('x-hub-signature-256') ?? '', expected);
  },

  read({ header, body }) {
    const event = header('x-github-event') ?? '';
    if (event !== 'pull_request')
      return { kind: 'other', reason: `the event "${event}" is not handled` };
    const json = jsonText(body);
    const { action } = parsePayload(Action, json);
    if (!REVIEWED_ACTIONS.has(action)) {
      return { kind: 'other', reason: `the action "${action}" brings no new code` };
    }
    const { repository, pull_request: pull } = parsePayload(Payload, json);
    return {
      kind: 'pull_request',
      repoUrl: repository.clone_url,
      number: pull.number,
      isDraft: pull.draft,
      headCommit: pull.head.sha,
      headBranch: pull.head.ref,
      baseBranch: pull.base.ref,
    };
  },
};
