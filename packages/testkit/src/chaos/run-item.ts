import { Task } from '@codeforge/contract';
import { waitFor } from '../wait-for.ts';
import { markerOf, type Item } from './item.ts';
import { newStreamState, type RetryingClient, type StreamState } from './retrying-client.ts';
import { awaitClaim, backlogPathOf, submitItem } from './submit-item.ts';

/**
 * Follow-up calls take no idempotency key, so the client reads the task to see whether a call with
 * a lost response took effect.
 */
async function followUp(
  client: RetryingClient,
  stream: StreamState,
  action: string,
  body: object,
  isNeeded: (task: Task) => boolean,
): Promise<void> {
  while (isNeeded(Task.parse(await client.call(stream.path)))) {
    const reply = await client.once(`${stream.path}/${action}`, { body });
    if (reply && reply.status >= 400 && ![409, 502, 503, 504].includes(reply.status))
      throw new Error(`${action} answered ${reply.status}: ${JSON.stringify(reply.body)}`);
    await client.follow(stream);
  }
}

/** Does what a client does once the item's first task or run has ended. */
async function continueItem(
  client: RetryingClient,
  item: Item,
  stream: StreamState,
): Promise<void> {
  switch (item.kind) {
    case 'task':
      return followUp(
        client,
        stream,
        'instruct',
        { prompt: markerOf(item, 2) },
        ({ iteration, status }) => iteration === 1 && status !== 'failed',
      );
    case 'pull_request':
    case 'extra_repo':
      return followUp(
        client,
        stream,
        'create-pr',
        {},
        ({ status }) => status !== 'pr_created' && status !== 'failed',
      );
    case 'retried':
      return followUp(
        client,
        stream,
        'retry',
        { config: { max_turns: 20 } },
        ({ status, config }) => status === 'failed' && config.max_turns === 1,
      );
    case 'backlog':
      await awaitClaim(client, item, ({ status }) => status !== 'working');
      await client.call(backlogPathOf(item), { method: 'DELETE', repeatedStatus: 404 });
      return;
    default:
      return;
  }
}

/** Submits an item, and follows it to its end. */
export async function runItem(
  client: RetryingClient,
  item: Item,
  callbackUrl: string,
): Promise<void> {
  const stream = newStreamState(await submitItem(client, item, callbackUrl));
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
  if (item.kind === 'edit' || item.kind === 'plan') return;
  await continueItem(client, item, stream);
  await client.follow(stream);
}
