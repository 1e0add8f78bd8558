import { Task } from '@codeforge/contract';
import { z } from 'zod';
import { numberedLines } from '../test-repo.ts';
import { waitFor } from '../wait-for.ts';
import { markerOf, type Item } from './item.ts';
import {
  newStreamState,
  type Call,
  type RetryingClient,
  type StreamState,
} from './retrying-client.ts';
import { NOTES_FILE } from './choose-model-turn.ts';

export const BASE_FILES = { 'app.js': numberedLines(30), [NOTES_FILE]: '' };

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

  const wait = item.isAwaiting('in the checks') ? 'sleep 2; ' : '';
  const checks = { verify: { commands: [`${wait}test -s ${NOTES_FILE}`] }, auto_create_pr: true };
  const config = { cli, ...(kind === 'verified' && checks) };
  const callback_url = kind === 'task' ? `${callbackUrl}/${item.number}` : undefined;
  return [
    'tasks',
    { headers, body: { repo_url, provider_key: forge, prompt, config, callback_url } },
  ];
}

/**
 * Follow-up calls take no idempotency key, so the client reads the task to see whether a call with
 * a lost response took effect.
 */
async function followUp(
  client: RetryingClient,
  stream: StreamState,
  action: string,
  body: object,
  isDone: (task: Task) => boolean,
): Promise<void> {
  for (;;) {
    const task = Task.parse(await client.call(stream.path));
    if (isDone(task) || task.status === 'failed') return;
    const reply = await client.once(`${stream.path}/${action}`, { body });
    if (reply && reply.status >= 400 && ![409, 502, 503, 504].includes(reply.status))
      throw new Error(`${action} answered ${reply.status}: ${JSON.stringify(reply.body)}`);
    await client.follow(stream);
  }
}

/** Submits an item, and follows it to its end. */
export async function runItem(
  client: RetryingClient,
  item: Item,
  callbackUrl: string,
): Promise<void> {
  const submission = describeSubmission(item, callbackUrl);
  await item.reach('before submitting');
  const stream = newStreamState(CreatedPath.parse(await client.call(...submission)));
  item.stream = stream;
  await item.reach('once queued');
  if (item.isAwaiting('in the checks')) {
    waitFor('the checks', () =>
      stream.events.some(({ event }) => event === 'verification_started'),
    ).then(
      () => item.reach('in the checks'),
      () => undefined,
    );
  }
  await client.follow(stream);

  if (item.kind === 'task')
    await followUp(
      client,
      stream,
      'instruct',
      { prompt: markerOf(item, 2) },
      (task) => task.iteration > 1,
    );
  if (item.kind === 'pull_request')
    await followUp(client, stream, 'create-pr', {}, (task) => task.status === 'pr_created');
  await client.follow(stream);
}
