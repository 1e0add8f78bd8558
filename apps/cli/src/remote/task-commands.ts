import { StoredTaskType, TaskErrorCode, TaskStatus } from '@codeforge/contract';
import { Option, type Command } from 'commander';
import { hint, paint, plain, print } from '../terminal/print.ts';
import { startProgress } from '../terminal/progress.ts';
import { readPrompt } from '../terminal/read-input.ts';
import type { ServerOptions } from './connect-client.ts';
import { finishTask, interruptHintFor } from './finish-task.ts';
import { follow } from './follow.ts';
import { resolveTaskId } from './ids.ts';
import { withFollowOptions } from './run-command.ts';
import { addServerCommand, printListHint, openSession, parseCount } from './server-command.ts';
import { showTask, showTasks } from './show-task.ts';

type With<Options> = ServerOptions & Partial<Options>;

const DIFF_COLOURS = { '+': 'green', '-': 'red', '@': 'cyan' } as const;

async function tasks(
  id: string | undefined,
  options: With<{
    status: TaskStatus;
    type: StoredTaskType;
    errorCode: TaskErrorCode;
    repo: string;
    limit: number;
  }>,
): Promise<void> {
  const { client, printResult } = await openSession(options);
  if (id)
    return printResult(await client.getTask({ params: await resolveTaskId(client, id) }), showTask);
  const { status, type: task_type, errorCode: error_code, repo: repo_url, limit } = options;
  const query = { status, task_type, error_code, repo_url, limit };
  printResult(await client.listTasks({ query }), (page) => {
    if (page.tasks.length > 0) showTasks(page.tasks);
    printListHint(
      page.tasks.length,
      page.total,
      'No task was found. Start one with `codeforge run`.',
    );
  });
}

async function logs(id: string, options: With<{ verbose: boolean }>): Promise<void> {
  const { client, isJson } = await openSession(options);
  const params = await resolveTaskId(client, id);
  // Fetch the task first, so that a mistyped URL fails at once. A stream would keep waiting for the
  // server.
  await client.getTask({ params });
  await follow({
    open: (stream) => client.streamTask({ params, ...stream }),
    interruptHint: interruptHintFor(params.taskID),
    resultAs: isJson ? 'json' : 'text',
    isVerbose: options.verbose,
  });
}

async function instruct(
  id: string,
  words: string[],
  options: With<{ detach: boolean; verbose: boolean }>,
): Promise<void> {
  const session = await openSession(options);
  const { client, printResult } = session;
  const body = { prompt: await readPrompt(words) };
  const task = await client.instructTask({ params: await resolveTaskId(client, id), body });
  return options.detach
    ? printResult(task, () => print(task.id))
    : finishTask(session, task, options.verbose);
}

function colourDiff(patch: string): string {
  return plain(patch).replaceAll(/^[-+@].*/gm, (line) => {
    const sign = line.startsWith('+') ? '+' : line.startsWith('-') ? '-' : '@';
    return paint(/^(\+\+\+|---) /.test(line) ? 'bold' : DIFF_COLOURS[sign], line);
  });
}

async function diff(id: string, options: ServerOptions): Promise<void> {
  const { client, printResult } = await openSession(options);
  const params = await resolveTaskId(client, id);
  const bytes = await client.getDiffBytes({ params });
  const text = new TextDecoder().decode(bytes);
  printResult({ id: params.taskID, diff: text }, () => {
    // Unless the output is a terminal, write the raw bytes, so that `git apply` works whatever the
    // files' encodings.
    process.stdout.write(process.stdout.isTTY ? colourDiff(text) : bytes);
    if (text === '') hint('The task has changed nothing.');
  });
}

async function pr(
  id: string,
  options: With<{ title: string; description: string; target: string; allowUnverified: boolean }>,
): Promise<void> {
  const { client, printResult } = await openSession(options);
  const { title, description, target: target_branch, allowUnverified: allow_unverified } = options;
  const params = await resolveTaskId(client, id);
  const progress = startProgress();
  progress.status('Pushing, and opening the pull request');
  const opened = await client
    .createPullRequest({ params, body: { title, description, target_branch, allow_unverified } })
    .finally(progress[Symbol.dispose]);
  printResult(opened, () => print(plain(opened.pr_url)));
}

async function cancel(id: string, options: ServerOptions): Promise<void> {
  const { client, printResult } = await openSession(options);
  printResult(await client.cancelTask({ params: await resolveTaskId(client, id) }), (task) =>
    print(`Canceling ${task.id}`),
  );
}

async function remove(id: string, options: ServerOptions): Promise<void> {
  const { client, printResult } = await openSession(options);
  const params = await resolveTaskId(client, id);
  printResult(await client.deleteTask({ params }), () => print(`Deleted ${params.taskID}`));
}

export function addTaskCommands(program: Command): void {
  const add = (name: string, description: string): Command =>
    addServerCommand(program, name, description).argument('<id>', "the task's id, or its start");

  addServerCommand(program, 'tasks', 'list tasks, or show one')
    .argument('[id]', "the task's id, or its start")
    .addOption(new Option('-s, --status <status>', 'only these').choices(TaskStatus.options))
    .addOption(new Option('-t, --type <type>', 'only these').choices(StoredTaskType.options))
    .addOption(
      new Option('-e, --error-code <code>', 'only those that failed with it').choices(
        TaskErrorCode.options,
      ),
    )
    .option('-r, --repo <url>', 'only those on this repository')
    .option('-n, --limit <count>', 'how many, up to 200', parseCount, 20)
    .action(tasks);
  add('logs', "print a task's transcript, and follow it to its end")
    .option('-v, --verbose', "show the agent's thinking and its tools' results")
    .action(logs);
  withFollowOptions(add('instruct', 'give a finished task more to do'))
    .argument('<prompt...>', 'the follow-up; "-" reads standard input')
    .action(instruct);
  add('diff', "print a task's changes, as a patch for `git apply`").action(diff);
  add('pr', "open a task's pull request, or bring it up to date")
    .option('--title <text>', "unset, the prompt's first line")
    .option('--description <text>', 'unset, it is built from the diff')
    .option('--target <branch>', 'the base branch')
    .option('--allow-unverified', 'open a draft if the checks failed')
    .action(pr);
  add('cancel', 'stop a task').action(cancel);
  add('delete', 'delete a finished task, with all that it stored').action(remove);
}
