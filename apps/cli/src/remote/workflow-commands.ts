import { MAX_REPORT_MB, RunStatus } from '@codeforge/contract';
import type { Workflow, WorkflowRun } from '@codeforge/contract/client';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { EXIT } from '../exit-codes.ts';
import { hint, plain, print, printTable } from '../terminal/print.ts';
import { readText } from '../terminal/read-input.ts';
import type { ServerOptions } from './connect-client.ts';
import { follow, readLastEventId } from './follow.ts';
import { resolveRunId, shortId } from './ids.ts';
import {
  addServerCommand,
  printListHint,
  openSession,
  parseCount,
  parseDollars,
  type Session,
} from './server-command.ts';
import { describeAge, printFacts } from './show-task.ts';

type Pair = [name: string, value: string];

interface RunOptions extends ServerOptions {
  param?: Pair[];
  paramFile?: Pair[];
  budget?: number;
  detach?: boolean;
}

function collectPair(text: string, earlier: Pair[] = []): Pair[] {
  const [, name, value = ''] = /^([\w-]+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('It must be NAME=VALUE.');
  return [...earlier, [name, value]];
}

function showWorkflow({ name, description, parameters, steps }: Workflow): void {
  printFacts({
    Workflow: name,
    Does: description,
    Steps: steps.map((step) => step.name).join(', '),
  });
  if (parameters.length === 0) return;
  print('');
  printTable(
    ['PARAMETER', 'DEFAULT', 'DESCRIPTION'],
    parameters.map((one) => [one.name, one.required ? '(required)' : one.default, one.description]),
  );
}

function showRun({ id, workflow_name, status, error, steps = [] }: WorkflowRun): void {
  const retry = status === 'failed' ? `codeforge workflow retry ${id}` : undefined;
  printFacts({ Run: id, Workflow: workflow_name, Status: status, Error: error, Retry: retry });
  if (steps.length === 0) return;
  print('');
  printTable(
    ['STEP', 'STATUS', 'TASK', 'OUTCOME'],
    steps.map((step) => {
      const details = [
        step.error,
        step.result?.pr_url,
        step.result?.review_url,
        step.result?.result,
      ];
      return [
        step.step_name,
        step.status,
        step.task_id && shortId(step.task_id),
        details.find((text) => typeof text === 'string'),
      ];
    }),
  );
}

async function finishRun(
  { client, printResult }: Session,
  runID: string,
  after = 0,
): Promise<void> {
  const params = { runID };
  await follow({
    open: (stream) => client.streamRun({ params, after, ...stream }),
    interruptHint: `The run goes on. \`codeforge workflow cancel ${shortId(runID)}\` stops it.`,
  });
  const run = await client.getRun({ params });
  printResult(run, showRun);
  if (run.status !== 'completed') process.exitCode = EXIT.badResult;
}

async function start(name: string, options: RunOptions): Promise<void> {
  const session = await openSession(options);
  const params = new Map(options.param);
  for (const [key, path] of options.paramFile ?? [])
    params.set(key, (await readText(path, MAX_REPORT_MB)).replace(/\r?\n$/, ''));
  const body = { params: Object.fromEntries(params), max_budget_usd: options.budget };
  const run = await session.client.runWorkflow({ params: { name }, body });
  if (options.detach) return session.printResult(run, () => print(run.run_id));
  hint(`Run ${shortId(run.run_id)}`);
  return finishRun(session, run.run_id);
}

async function retryRun(id: string, options: RunOptions): Promise<void> {
  const session = await openSession(options);
  const { client, printResult } = session;
  const params = await resolveRunId(client, id);
  const willFollow = !options.detach && (await client.getRun({ params })).status === 'failed';
  const after = willFollow ? await readLastEventId(client.streamRun({ params })) : 0;
  const run = await client.retryRun({ params, body: { max_budget_usd: options.budget } });
  if (options.detach) return printResult(run, () => print(run.run_id));
  return finishRun(session, run.run_id, after);
}

async function runs(
  id: string | undefined,
  options: ServerOptions & {
    workflow?: string;
    status?: RunStatus;
    limit: number;
    follow?: boolean;
  },
): Promise<void> {
  const session = await openSession(options);
  const { client, printResult } = session;
  if (id) {
    const run = await client.getRun({ params: await resolveRunId(client, id) });
    return options.follow ? finishRun(session, run.id) : printResult(run, showRun);
  }
  const { workflow, status, limit } = options;
  printResult(await client.listRuns({ query: { workflow, status, limit } }), (page) => {
    const rows = page.runs.map((run) => [
      shortId(run.id),
      run.status,
      describeAge(run.created_at),
      run.workflow_name,
      run.error,
    ]);
    if (rows.length > 0) printTable(['ID', 'STATUS', 'AGE', 'WORKFLOW', 'ERROR'], rows);
    printListHint(
      rows.length,
      page.total,
      'No run was found. Start one with `codeforge workflow run`.',
    );
  });
}

async function list(name: string | undefined, options: ServerOptions): Promise<void> {
  const { client, printResult } = await openSession(options);
  if (name) return printResult(await client.getWorkflow({ params: { name } }), showWorkflow);
  printResult(await client.listWorkflows(), ({ workflows }) =>
    printTable(
      ['NAME', 'KIND', 'DESCRIPTION'],
      workflows.map((one) => [one.name, one.builtin ? 'built-in' : 'yours', one.description]),
    ),
  );
}

export function addWorkflowCommands(program: Command): void {
  const workflow = program.command('workflow').description('list, add and run workflows');
  addServerCommand(workflow, 'list [name]', "list workflows, or show one's parameters").action(
    list,
  );
  addServerCommand(
    workflow,
    'add <file>',
    'register a workflow from YAML or JSON; "-" reads standard input',
  ).action(async (file: string, options: ServerOptions) => {
    const { client, printResult } = await openSession(options);
    printResult(await client.createWorkflow({ body: await readText(file) }), ({ name }) =>
      print(`Added ${name}`),
    );
  });
  addServerCommand(
    workflow,
    'replace <name> <file>',
    'change a workflow, and keep its triggers and schedules',
  ).action(async (name: string, file: string, options: ServerOptions) => {
    const { client, printResult } = await openSession(options);
    printResult(
      await client.replaceWorkflow({ params: { name }, body: await readText(file) }),
      () => print(`Replaced ${plain(name)}`),
    );
  });
  addServerCommand(workflow, 'remove <name>', 'delete a workflow; its runs go on').action(
    async (name: string, options: ServerOptions) => {
      const { client, printResult } = await openSession(options);
      printResult(await client.deleteWorkflow({ params: { name } }), () =>
        print(`Removed ${plain(name)}`),
      );
    },
  );
  addServerCommand(workflow, 'run <name>', 'start a run, and follow it')
    .option('-p, --param <name=value>', 'a parameter; may be repeated', collectPair)
    .option(
      '-f, --param-file <name=path>',
      'one from a file, as for a secret or a report',
      collectPair,
    )
    .option('--budget <dollars>', "the most for all of the run's tasks", parseDollars)
    .option('-d, --detach', 'print the id, and do not wait')
    .action(start);
  addServerCommand(workflow, 'runs [id]', "list runs, or show one's steps")
    .option('--follow', 'with an id, wait for its end')
    .option('-w, --workflow <name>', 'only its runs')
    .addOption(new Option('-s, --status <status>', 'only these').choices(RunStatus.options))
    .option('-n, --limit <count>', 'how many, up to 200', parseCount, 20)
    .action(runs);
  addServerCommand(
    workflow,
    'retry <id>',
    'continue a failed run from its failed step, and follow it',
  )
    .option('--budget <dollars>', "a new total for all of the run's tasks", parseDollars)
    .option('-d, --detach', 'print the id, and do not wait')
    .action(retryRun);
  addServerCommand(workflow, 'cancel <id>', 'stop a run and its tasks').action(
    async (id: string, options: ServerOptions) => {
      const { client, printResult } = await openSession(options);
      const params = await resolveRunId(client, id);
      printResult(await client.cancelRun({ params }), () => print(`Canceling ${params.runID}`));
    },
  );
}
