import type { Task, TaskSummary } from '@codeforge/contract/client';
import { paint, plain, print, printTable } from '../terminal/print.ts';
import { shortId } from './ids.ts';

const UNITS = [
  ['d', 86_400],
  ['h', 3600],
  ['m', 60],
] as const;

export function describeAge(timestamp: string): string {
  const seconds = Math.max(0, (Date.now() - Date.parse(timestamp)) / 1000);
  const [unit, size] = UNITS.find(([, each]) => seconds >= each) ?? ['s', 1];
  return `${Math.floor(seconds / size)}${unit}`;
}

export function describeTime(timestamp: string): string {
  return new Date(timestamp).toLocaleTimeString('en-GB');
}

function describeWait({ waiting }: Task): string | undefined {
  if (!waiting) return undefined;
  const next = waiting.until ? `; next try at ${describeTime(waiting.until)}` : '';
  return `${waiting.message} (for ${describeAge(waiting.since)}${next})`;
}

function describeStatus({ status, error_code, waiting }: TaskSummary): string {
  const cause = error_code ?? (waiting && `waits for ${waiting.reason}`);
  return cause ? `${status} (${cause})` : status;
}

/** A workflow's task is best retried through its run, so that the later steps follow. */
function describeRetry({ id, status, workflow_run_id: runId }: Task): string | undefined {
  if (status !== 'failed') return undefined;
  return runId ? `codeforge workflow retry ${runId}` : `codeforge retry ${id}`;
}

export function printFacts(facts: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(facts))
    if (value)
      print(
        `${paint('dim', name.padEnd(14))}${plain(value).replaceAll('\n', `\n${' '.repeat(14)}`)}`,
      );
}

export function showTasks(tasks: TaskSummary[]): void {
  printTable(
    ['ID', 'STATUS', 'TYPE', 'AGE', 'REPOSITORY', 'PROMPT'],
    tasks.map((task) => [
      shortId(task.id),
      describeStatus(task),
      task.task_type,
      describeAge(task.created_at),
      task.repo_url
        .replace(/\.git$/, '')
        .split('/')
        .slice(-2)
        .join('/'),
      task.prompt,
    ]),
  );
}

function describeSpend({ usage }: Task): string | undefined {
  if (!usage) return undefined;
  const cost =
    usage.cost_usd === undefined
      ? ''
      : `, $${usage.cost_usd.toFixed(usage.cost_usd < 0.1 ? 4 : 2)}`;
  return `${(usage.input_tokens + usage.output_tokens).toLocaleString('en')} tokens${cost}`;
}

function describeAnswer({ review_result: review, output, result, task_type }: Task): string[] {
  const findings = (review?.issues ?? []).map(
    ({ severity, file, line, description }) =>
      `${file}${line ? `:${line}` : ''}: ${severity}: ${description}`,
  );
  const answer = output === undefined ? result : JSON.stringify(output, null, 2);
  const isOnlyReview = review && task_type.endsWith('review');
  return [isOnlyReview ? undefined : answer, review?.summary, ...findings].filter(
    (part): part is string => Boolean(part),
  );
}

/** `shown` is the text that the transcript has just ended with, which is not printed again. */
export function showTask(task: Task, shown?: string): void {
  const { changes_summary: changes, verification } = task;
  const files = changes
    ? changes.files_created + changes.files_modified + changes.files_deleted
    : 0;
  const unmatched = verification?.unmatched_protect?.join(', ');
  for (const part of describeAnswer(task)) if (part !== shown) print(`${plain(part).trimEnd()}\n`);
  printFacts({
    Task: task.id,
    Status: describeStatus(task),
    Waiting: describeWait(task),
    Error: task.error ?? task.review_error,
    Note:
      task.status === 'failed' && task.iteration > 1
        ? 'the answer, changes and checks are those of the last iteration that finished'
        : undefined,
    Repository: task.repo_url,
    Changes:
      changes && task.task_type === 'code'
        ? `${files} ${files === 1 ? 'file' : 'files'}, ${changes.diff_stats}`
        : undefined,
    Checks: verification && (verification.passed ? 'passed' : `failed: ${verification.error}`),
    Warning: unmatched && `these patterns of verify.protect match no file: ${unmatched}`,
    Verdict: task.review_result?.verdict,
    Review: task.review_url,
    'Pull request': task.pr_url,
    Spent: describeSpend(task),
    Retry: describeRetry(task),
  });
}
