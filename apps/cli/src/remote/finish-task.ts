import { hasChanges } from '@codeforge/contract';
import type { StreamedEvent, Task } from '@codeforge/contract/client';
import { EXIT } from '../exit-codes.ts';
import { hint } from '../terminal/print.ts';
import { follow } from './follow.ts';
import { shortId } from './ids.ts';
import type { Session } from './server-command.ts';
import { showTask } from './show-task.ts';

export function interruptHintFor(id: string): string {
  return `The task goes on. \`codeforge logs ${shortId(id)}\` follows it, and \`codeforge cancel ${shortId(id)}\` stops it.`;
}

function hasFailed({ status, verification, review_error, iteration }: Task): boolean {
  // After a follow-up, a review error belongs to an earlier iteration, so it counts only in the
  // first.
  return (
    status === 'failed' ||
    verification?.passed === false ||
    (iteration === 1 && review_error !== undefined)
  );
}

/**
 * Skips the events of earlier iterations, and of the reviews and pull requests that followed those
 * iterations.
 */
async function* fromIteration(
  events: AsyncIterable<StreamedEvent>,
  iteration: number,
): AsyncGenerator<StreamedEvent> {
  let finished = 0;
  let hasBegun = iteration === 1;
  let previous: StreamedEvent['event'] | undefined;
  for await (const event of events) {
    hasBegun ||=
      finished === iteration - 1 &&
      event.event === 'clone_started' &&
      previous !== 'review_started';
    if (hasBegun) yield event;
    if (event.event === 'task_completed') finished = event.data.iteration;
    previous = event.event;
  }
}

/**
 * Follows a task to its end, from the start of an iteration or from after an event. It then prints
 * the task, and sets the exit code.
 */
export async function finishTask(
  { client, printResult }: Session,
  { id, iteration = 1, after }: { id: string; iteration?: number; after?: number },
  isVerbose: boolean | undefined,
): Promise<void> {
  const params = { taskID: id };
  let isPullMissing = false;
  await follow({
    async *open(options) {
      for await (const event of fromIteration(
        client.streamTask({ params, after, ...options }),
        iteration,
      )) {
        isPullMissing ||= event.event === 'pr_failed';
        yield event;
      }
    },
    interruptHint: interruptHintFor(id),
    isVerbose,
  });

  const task = await client.getTask({ params });
  printResult(task, () => {
    hint('');
    showTask(task, process.stdout.isTTY && process.stderr.isTTY ? task.result : undefined);
    if (task.status === 'completed' && hasChanges(task.changes_summary ?? null))
      hint(
        `\nNext: codeforge diff ${shortId(id)}, codeforge instruct ${shortId(id)} "…", codeforge pr ${shortId(id)}`,
      );
  });
  if (hasFailed(task) || isPullMissing) process.exitCode = EXIT.badResult;
}
