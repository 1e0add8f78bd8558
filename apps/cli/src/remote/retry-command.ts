import { TaskErrorCode, type BulkRetryAnswer, type RetryRequest } from '@codeforge/contract';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { hint, plain, print } from '../terminal/print.ts';
import { readPrompt } from '../terminal/read-input.ts';
import type { ServerOptions } from './connect-client.ts';
import { finishTask } from './finish-task.ts';
import { readLastEventId } from './follow.ts';
import { resolveTaskId } from './ids.ts';
import { withFollowOptions } from './run-command.ts';
import { addServerCommand, openSession, parseCount, parseDollars } from './server-command.ts';

interface RetryOptions extends ServerOptions {
  errorCode?: TaskErrorCode;
  since?: string;
  budget?: number;
  timeout?: number;
  maxTurns?: number;
  maxTokens?: number;
  detach?: boolean;
  verbose?: boolean;
}

const EXAMPLES = `
Examples:
  codeforge retry 3f2a --timeout 7200
  codeforge retry 3f2a "The tests need no database"
  codeforge retry --error-code model_out_of_credit --since 6h`;

const UNIT_MS: Record<string, number> = { m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Turns an age into a time. The server checks any other text. */
function parseSince(text: string): string {
  const [, count, unit = ''] = /^(\d{1,4}) ?([mhd])$/i.exec(text.trim()) ?? [];
  const unitMs = UNIT_MS[unit.toLowerCase()];
  if (unitMs) return new Date(Date.now() - Number(count) * unitMs).toISOString();
  if (/^\d{4}-\d\d-\d\dT/.test(text)) return text;
  throw new InvalidArgumentError(
    'It must be an age such as 30m, 6h or 2d, or a time such as 2026-03-01T09:00:00Z.',
  );
}

function toLimits({ budget, timeout, maxTurns, maxTokens }: RetryOptions): RetryRequest['config'] {
  return {
    max_budget_usd: budget,
    timeout_seconds: timeout,
    max_turns: maxTurns,
    max_tokens: maxTokens,
  };
}

async function retryOne(id: string, words: string[], options: RetryOptions): Promise<void> {
  const session = await openSession(options);
  const { client, printResult } = session;
  const params = await resolveTaskId(client, id);
  const prompt = words.length > 0 ? await readPrompt(words) : undefined;
  const willFollow = !options.detach && (await client.getTask({ params })).status === 'failed';
  const after = willFollow ? await readLastEventId(client.streamTask({ params })) : 0;
  const task = await client.retryTask({ params, body: { prompt, config: toLimits(options) } });
  return options.detach
    ? printResult(task, () => print(task.id))
    : finishTask(session, { id: task.id, after }, options.verbose);
}

function showPage({ retried, skipped }: BulkRetryAnswer): void {
  for (const { id, workflow_run_id: runId } of retried)
    print(`Retried ${id}${runId ? ` with its run ${runId}` : ''}`);
  for (const { id, reason } of skipped) print(`Skipped ${id}: ${plain(reason)}`);
}

/** Each page is printed as it comes, so that a later error does not hide what was retried. */
async function retryAll(error_code: TaskErrorCode, options: RetryOptions): Promise<void> {
  const { client, isJson, printResult } = await openSession(options);
  const body = { error_code, since: options.since, config: toLimits(options) };
  const all: BulkRetryAnswer = { retried: [], skipped: [], more: false };
  let after: string | undefined;
  do {
    const page = await client.retryTasks({ body: { ...body, after } });
    if (!isJson) showPage(page);
    all.retried.push(...page.retried);
    all.skipped.push(...page.skipped);
    after = page.next;
  } while (after);
  printResult(all, () => hint(`${all.retried.length} retried, ${all.skipped.length} skipped.`));
}

function retry(
  id: string | undefined,
  words: string[],
  options: RetryOptions,
  command: Command,
): Promise<void> {
  const { errorCode, since } = options;
  if (id && !errorCode && !since) return retryOne(id, words, options);
  if (errorCode && !id) return retryAll(errorCode, options);
  return command.error("error: give either a task's id, or --error-code with an optional --since");
}

export function addRetryCommand(program: Command): void {
  withFollowOptions(
    addServerCommand(program, 'retry', 'continue a failed task, or all that failed for one cause'),
  )
    .argument('[id]', "the task's id, or its start")
    .argument('[prompt...]', 'more for the agent to know; "-" reads standard input')
    .addOption(
      new Option('-e, --error-code <code>', 'retry every task that failed with it').choices(
        TaskErrorCode.options,
      ),
    )
    .option('--since <age>', 'only those that failed since then, such as 6h', parseSince)
    .option('--budget <dollars>', 'the most for a retry to spend', parseDollars)
    .option('--timeout <seconds>', 'the longest for it to take', parseCount)
    .option('--max-turns <count>', 'the most requests to the model', parseCount)
    .option('--max-tokens <count>', 'the most tokens', parseCount)
    .addHelpText('after', EXAMPLES)
    .action(retry);
}
