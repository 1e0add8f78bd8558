import { Claim } from '@codeforge/contract';
import { pause } from '@codeforge/runtime';
import { z } from 'zod';
import { numberedLines } from '../test-repo.ts';
import { EXTRA_REPO_NAME, NOTES_FILE } from './choose-model-turn.ts';
import { markerOf, type Item } from './item.ts';
import type { Call, RetryingClient } from './retrying-client.ts';

export const BASE_FILES = { 'app.js': numberedLines(30), [NOTES_FILE]: '' };
export const HANDOFF_LABEL = 'In Review';
const CLAIM_POLL_MS = 500;

const repo = { repo_url: '{{.Params.repo_url}}', provider_key: '{{.Params.key}}' };

export const WORKFLOW = {
  name: 'chaos',
  parameters: ['repo_url', 'key', 'cli', 'prompt'].map((name) => ({ name })),
  steps: [
    {
      name: 'write',
      type: 'task',
      config: { ...repo, cli: '{{.Params.cli}}', prompt: '{{.Params.prompt}}' },
    },
    {
      name: 'check',
      type: 'command',
      config: { workspace_task_ref: 'write', run: `test -s ${NOTES_FILE}` },
    },
    { name: 'pr', type: 'action', config: { kind: 'create_pr', task_step_ref: 'write' } },
    {
      name: 'tell',
      type: 'action',
      config: { kind: 'comment', ...repo, pr_number: '{{.Steps.pr.pr_number}}', body: 'Checked.' },
    },
  ],
};

const CreatedPath = z.union([
  z.object({ id: z.string() }).transform(({ id }) => `tasks/${id}`),
  z.object({ task_id: z.string() }).transform(({ task_id }) => `tasks/${task_id}`),
  z.object({ run_id: z.string() }).transform(({ run_id }) => `workflow-runs/${run_id}`),
]);

function configureTask(item: Item): object {
  const { kind, cli, extraRepo } = item;
  // Naming the branch spares the worker a call to the remote.
  if (item.isRepoShared) return { cli, source_branch: 'main' };
  if (kind === 'retried') return { cli, max_turns: 1 };
  if (extraRepo) {
    const extra = { repo_url: extraRepo.cloneUrl, provider_key: extraRepo.type };
    return { cli, extra_repos: [{ ...extra, name: EXTRA_REPO_NAME, writable: true }] };
  }
  if (kind !== 'verified') return { cli };
  const wait = item.isAwaiting('in the checks') ? 'sleep 2; ' : '';
  return { cli, verify: { commands: [`${wait}test -s ${NOTES_FILE}`] }, auto_create_pr: true };
}

function describeSubmission(item: Item, callbackUrl: string): [path: string, call: Call] {
  const { kind, cli, forge } = item;
  const prompt = markerOf(item, 1);
  const repo_url = item.repo.cloneUrl;
  const headers = { 'idempotency-key': prompt };
  if (kind === 'review') {
    item.repo.commit('main', { '.codeforge.yml': `review: { cli: ${cli} }\n` });
    const change = { 'app.js': numberedLines(30, { 5: 'one bug', 25: 'another' }) };
    const { path, ...call } = item.host.delivery(item.repo.openPull(change, { title: prompt }));
    return [path, call];
  }
  if (kind === 'workflow')
    return [
      'workflows/chaos/run',
      { headers, body: { params: { repo_url, key: forge, cli, prompt } } },
    ];
  if (kind === 'backlog') {
    const settings = {
      tracker: { kind: forge, handoff_state: HANDOFF_LABEL },
      polling: { interval_ms: 2000 },
      agent: { cli },
    };
    const file = `---\n${JSON.stringify(settings)}\n---\n{{ issue.description }}`;
    item.repo.commit('main', { 'WORKFLOW.md': file });
    item.repo.openIssue({ title: 'Add a note', body: prompt, labels: ['Todo'] });
    const body = { name: prompt, repo_url, provider_key: forge };
    return ['backlogs', { body, repeatedStatus: 409 }];
  }
  const body = {
    repo_url,
    provider_key: forge,
    prompt,
    task_type: kind === 'plan' ? 'plan' : 'code',
    config: configureTask(item),
    callback_url: kind === 'task' ? `${callbackUrl}/${item.number}` : undefined,
  };
  return ['tasks', { headers, body }];
}

export function backlogPathOf(item: Item): string {
  return `backlogs/${markerOf(item, 1)}`;
}

/** Waits until the claim on a backlog item's issue satisfies a condition. */
export async function awaitClaim(
  client: RetryingClient,
  item: Item,
  isWanted: (claim: Claim) => boolean,
): Promise<Claim> {
  for (; ; await pause(CLAIM_POLL_MS)) {
    const backlog = await client.call(backlogPathOf(item));
    const [claim] = z.object({ claims: z.array(Claim) }).parse(backlog).claims;
    if (claim && isWanted(claim)) return claim;
  }
}

/** Submits an item, and returns the path of its task or workflow run. */
export async function submitItem(
  client: RetryingClient,
  item: Item,
  callbackUrl: string,
): Promise<string> {
  const submission = describeSubmission(item, callbackUrl);
  await item.reach('before submitting');
  const created = await client.call(...submission);
  return CreatedPath.parse(
    item.kind === 'backlog' ? await awaitClaim(client, item, () => true) : created,
  );
}
