import { CliName, Severity } from '@codeforge/contract';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { InitFlags } from '../init/init.ts';
import { withServerOptions, type ServerOptions } from '../remote/connect-client.ts';
import type { ReviewFlags } from './review.ts';
import type { ValidateFlags } from './validate.ts';

const SETTINGS_HELP = `
Settings come from the environment, and from the file that CODEFORGE_CONFIG names.
A codeforge.yaml in the folder is not read, as a repository could have put it there.`;

const REVIEW_HELP = `
With no --base, --uncommitted or --commit, it reviews the uncommitted changes,
or in GitHub Actions and GitLab CI the job's pull request. It needs
ANTHROPIC_API_KEY or OPENAI_API_KEY.
${SETTINGS_HELP}

Examples:
  codeforge review --base main --fail-on major
  codeforge review --commit HEAD --instructions "Look at the locking"
  codeforge review --post --format sarif --output review.sarif

Exit codes:
  0  reviewed, or nothing to review
  1  the review did not finish, or posting it failed
  2  wrong usage
  3  there are findings at --fail-on or above`;

const MCP_HELP = `
Tools: review_changes, which needs no server; and start_task, instruct_task,
cancel_task, get_task, get_task_diff and list_tasks, which use CODEFORGE_URL and
CODEFORGE_TOKEN, or else the server that \`codeforge serve\` runs here.
${SETTINGS_HELP}

Examples:
  claude mcp add codeforge -- codeforge mcp
  codex mcp add codeforge -- codeforge mcp`;

const DOCTOR_HELP = `
It changes nothing and spends nothing. It exits with 3 if a check fails, and with
0 if there are only warnings.
${SETTINGS_HELP}`;

const INIT_HELP = `
It reads the lockfiles and manifests at the repository's root, for npm, pnpm, yarn,
pip, uv, Go, Cargo, Maven and Gradle, and runs nothing. It keeps what the file
holds already, and never replaces an environment or a verify section.`;

const VALIDATE_HELP = `
A file's kind is told by its name, or else by its keys. It exits with 3 if a file
is not valid, and with 0 if there are only warnings.

Example:
  codeforge validate .codeforge.yml WORKFLOW.md workflows/*.yml`;

function parsePositive(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number above 0.');
}

function addReview(program: Command): void {
  program
    .command('review')
    .description('review local changes or a pull request in CI, with no server')
    .option('--base <branch>', 'the commits since the merge base with this branch')
    .option('--uncommitted', 'staged, unstaged and untracked files; it adds to --base')
    .addOption(
      new Option('--commit <sha>', 'one commit, against its first parent').conflicts([
        'base',
        'uncommitted',
      ]),
    )
    .option('--instructions <text>', 'what the reviewer is to look at')
    .addOption(
      new Option('--format <format>', 'the form of the report')
        .choices(['text', 'json', 'sarif', 'codequality', 'markdown'])
        .default('text'),
    )
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .option('--output <file>', 'write the report there, and print the text')
    .addOption(
      new Option('--fail-on <severity>', 'exit with 3 on a finding this severe, or worse')
        .choices([...Severity.options, 'never'])
        .default('never'),
    )
    .addOption(
      new Option('--post', "in CI, post on the job's pull request").conflicts([
        'commit',
        'uncommitted',
      ]),
    )
    .addOption(new Option('--cli <name>', 'the agent').choices(CliName.options))
    .option('--model <name>', "the model; unset, the policy's or the CLI's own")
    .option('--timeout <seconds>', 'unset, code_review.timeout_seconds', parsePositive)
    .option('--max-budget-usd <usd>', 'stop when this much is spent', parsePositive)
    .addHelpText('after', REVIEW_HELP)
    .action(async (flags: ReviewFlags) => (await import('./review.ts')).review(flags));
}

/** Each command's code is imported only when it runs, so that `--help` stays fast. */
export function addLocalCommands(program: Command): void {
  program.commandsGroup('Work on this machine:');
  addReview(program);
  withServerOptions(program.command('mcp'))
    .description('serve reviews and tasks to another agent, as an MCP server on stdio')
    .addHelpText('after', MCP_HELP)
    .action(async (flags: ServerOptions) => (await import('../mcp/serve-mcp.ts')).serveMcp(flags));
  program
    .command('init')
    .description('propose an environment and checks, and add them to .codeforge.yml')
    .option('--dry-run', 'print the proposal, and write nothing')
    .addHelpText('after', INIT_HELP)
    .action(async (flags: InitFlags) => (await import('../init/init.ts')).init(flags));
  program
    .command('validate <files...>')
    .description('check .codeforge.yml, settings, workflows or WORKFLOW.md, with no server')
    .addOption(
      new Option('--as <kind>', 'what the files are; WORKFLOW.md is a backlog').choices([
        'repository',
        'settings',
        'workflow',
        'schedule',
        'trigger',
        'backlog',
      ]),
    )
    .option('--json', 'print the results as JSON')
    .addHelpText('after', VALIDATE_HELP)
    .action(async (files: string[], flags: ValidateFlags) =>
      (await import('./validate.ts')).validate(files, flags),
    );
  program
    .command('doctor')
    .description('check git, the CLIs, the sandbox, the model key, the database and the forges')
    .option('--json', 'print the checks as JSON')
    .addHelpText('after', DOCTOR_HELP)
    .action(async (flags: { json?: boolean }) =>
      (await import('../doctor/doctor.ts')).doctor(flags),
    );
}
