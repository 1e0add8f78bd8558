import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { CliName, TaskType, parseRepoUrl } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime/basics';
import { Option, type Command } from 'commander';
import { workingDirectory } from '../local/working-directory.ts';
import { hint, print } from '../terminal/print.ts';
import { readPrompt } from '../terminal/read-input.ts';
import type { ServerOptions } from './connect-client.ts';
import { finishTask } from './finish-task.ts';
import { shortId } from './ids.ts';
import {
  addServerCommand,
  collect,
  openSession,
  parseCount,
  parseDollars,
} from './server-command.ts';

interface RunOptions extends ServerOptions {
  repo?: string;
  branch?: string;
  key?: string;
  type: TaskType;
  prNumber?: number;
  cli?: CliName;
  model?: string;
  profile?: string;
  verify?: string[];
  budget?: number;
  timeout?: number;
  pr?: boolean;
  detach?: boolean;
  verbose?: boolean;
}

const EXAMPLES = `
The agent works on the remote repository, and not on the files here.

Examples:
  codeforge run "Add a CONTRIBUTING.md"
  codeforge run --key bot --verify "npm test" --pr "Fix the off-by-one in paging"
  codeforge run --type plan --repo https://github.com/octocat/Hello-World - < question.md`;

/**
 * Returns the URL of `origin` without any credential in it, because the user has not asked to send
 * one.
 */
async function getOrigin(): Promise<string> {
  const { searchPathOf } = await import('@codeforge/local-review/machine');
  const pending = promisify(execFile)('git', ['remote', 'get-url', 'origin'], {
    env: { PATH: searchPathOf(process.env), HOME: process.env.HOME },
    cwd: workingDirectory(),
  });
  const url = parseRepoUrl((await pending.catch(() => undefined))?.stdout ?? '')?.url;
  if (url) return url;
  throw new CodeForgeError(
    'invalid_input',
    'this folder has no git remote named origin; name a repository with --repo',
  );
}

async function run(words: string[], options: RunOptions): Promise<void> {
  const session = await openSession(options);
  const body = {
    repo_url: options.repo ?? (await getOrigin()),
    prompt: await readPrompt(words),
    task_type: options.type,
    provider_key: options.key,
    config: {
      source_branch: options.branch,
      pr_number: options.prNumber,
      cli: options.cli,
      ai_model: options.model,
      profile: options.profile,
      verify: options.verify && { commands: options.verify },
      max_budget_usd: options.budget,
      timeout_seconds: options.timeout,
      auto_create_pr: options.pr,
    },
  };
  const task = await session.client.createTask({ body });
  if (options.detach) return session.printResult(task, ({ id }) => print(id));
  hint(`Task ${shortId(task.id)}`);
  return finishTask(session, task, options.verbose);
}

export function withFollowOptions(command: Command): Command {
  return command
    .option('-d, --detach', 'print the id, and do not wait')
    .option('-v, --verbose', "show the agent's thinking and its tools' results");
}

export function addRunCommand(program: Command): void {
  withFollowOptions(addServerCommand(program, 'run', 'start a task, and follow it'))
    .argument('<prompt...>', 'what to do; "-" reads standard input')
    .option('-r, --repo <url>', "the repository; unset, this folder's origin")
    .option('-b, --branch <name>', 'the branch to start from; unset, the default one')
    .option('-k, --key <name>', 'a stored key, for a private repository or a pull request')
    .addOption(
      new Option('-t, --type <type>', 'the kind of task').choices(TaskType.options).default('code'),
    )
    .option('--pr-number <number>', 'the pull request of a pr_review', parseCount)
    .addOption(new Option('--cli <name>', 'the agent').choices(CliName.options))
    .option('--model <name>', "unset, the CLI's default")
    .option('--profile <name>', 'a preset for whatever is left unset')
    .option('--verify <command>', 'a check that the work must pass; may be repeated', collect)
    .option('--budget <dollars>', 'the most to spend', parseDollars)
    .option('--timeout <seconds>', 'the longest to take', parseCount)
    .option('--pr', 'open a pull request when all is well')
    .addHelpText('after', EXAMPLES)
    .action(run);
}
