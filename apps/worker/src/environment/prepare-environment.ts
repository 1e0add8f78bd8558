import { join } from 'node:path';
import { CodeForgeError } from '@codeforge/runtime';
import {
  VERSION_FILES,
  discardFolder,
  environmentDirOf,
  listFilesAt,
  listPackageManagerDefaults,
  listPlaceholderVariables,
  requireSandboxForCommands,
  watchSetup,
  type Workspace,
} from '@codeforge/workspace';
import { hasDiff } from '../run/run-source.ts';
import type { CheckedOut, RunEnvironment } from '../run/run.ts';
import { CleanCopies } from './clean-copies.ts';
import { describeEnvironment, describeProblems } from './describe-environment.ts';
import { ensureBaseSetup, type BaseSetup } from './find-cached-setup.ts';
import { hasSetupCommands, planSetup, type SetupPlan } from './plan-setup.ts';
import { describeExit, findFailure, runSteps, type StepResult } from './run-steps.ts';
import { setUpCheckout } from './set-up-checkout.ts';

async function findPlan({ deps, task, kind, source }: CheckedOut): Promise<SetupPlan | undefined> {
  const { config, sandbox } = deps;
  if (!kind.mayWrite) return undefined;
  const [{ git }, { baseCommit }] = [source.mirror, source.snapshot];
  const versionFiles =
    sandbox.state === 'fell_back' ? [] : await listFilesAt(git, baseCommit, [...VERSION_FILES]);
  const ofServer = Object.fromEntries(config.sandbox.env.map((entry) => entry.split(/=(.*)/s)));
  const plan = planSetup(task.config, versionFiles, ofServer);
  if (plan.steps.length === 0) return Object.keys(plan.env).length > 0 ? plan : undefined;
  requireSandboxForCommands(sandbox);
  const defaults = {
    ...listPackageManagerDefaults(sandbox),
    ...(await listPlaceholderVariables(git, baseCommit, join(source.mirror.dir, 'npmrc.json'))),
  };
  return { ...plan, env: { ...defaults, ...plan.env } };
}

/** A broken `environment.setup` is the repository's fault, unless a pull request or an agent broke it. */
function requireSetup({ kind }: CheckedOut, failure: StepResult | undefined): void {
  if (failure?.from !== 'environment.setup' || kind.settingsFrom !== 'base') return;
  const message = `${failure.from}: ${describeExit(failure)}\n${failure.output}`.trim();
  throw new CodeForgeError('run_failed', message, { taskCode: 'setup_failed' });
}

async function reportSetup({ task, log }: CheckedOut, results: StepResult[]): Promise<void> {
  for (const result of results) {
    const { from, exit_code, output } = result;
    if (from === 'toolchain' && output) await log.note(task.config.cli, output.trim());
    else if (exit_code !== 0)
      await log.note(task.config.cli, `${from}: ${describeExit(result)}\n${output}`.trim());
  }
}

interface OwnSetup {
  workspace: Workspace;
  results: StepResult[];
  baseFailure?: StepResult;
}

/** Sets up the checkout in which the run's agent or script works. */
async function setUpOwn(
  run: CheckedOut,
  plan: SetupPlan,
  base: BaseSetup,
  processes: AsyncDisposableStack,
): Promise<OwnSetup> {
  const { deps, task, log, source, workspace: checkout } = run;
  const builtFailure = base.status === 'uncached' ? base.failure : undefined;
  requireSetup(run, builtFailure);
  processes.defer(() => discardFolder(deps.config.data_dir, environmentDirOf(checkout)));

  const head = source.snapshot.headCommit;
  await using watches = new AsyncDisposableStack();
  const watch = hasSetupCommands(task.config)
    ? watches.use(await watchSetup(checkout, head))
    : undefined;
  const extras = [];
  for (const extra of watch ? checkout.extraCheckouts : []) {
    const extraHead = source.extras.find(({ snapshot }) => snapshot.name === extra.name)?.snapshot
      .headCommit;
    if (extra.isWritable && extraHead)
      extras.push({ extra, watch: watches.use(await watchSetup(extra, extraHead)) });
  }

  const options = { processes, isLogged: true };
  const { workspace, results, restored } = await setUpCheckout(
    run,
    { plan, base },
    { checkout, head },
    options,
  );
  const baseFailure = builtFailure ?? (hasDiff(source.snapshot) ? undefined : findFailure(results));
  requireSetup(run, baseFailure);
  if (restored && base.status === 'cached' && !base.isNew)
    await log.note(task.config.cli, 'the set-up was restored from the cache');
  await reportSetup(run, results);

  const onlyAdded =
    restored?.commands.length === plan.steps.length && restored.rewritten.length === 0;
  workspace.setupChanges = await watch?.hide(!onlyAdded);
  for (const one of extras) one.extra.setupChanges = await one.watch.hide(true);
  return { workspace, results, baseFailure };
}

/** Makes a writing run's checkout ready, and gives the run its way to verify changes. */
export async function prepareEnvironment(
  run: CheckedOut,
): Promise<{ workspace: Workspace; environment: RunEnvironment }> {
  const { task, kind } = run;
  const plan = await findPlan(run);
  let base: Promise<BaseSetup> | undefined;
  const getBase = (known: SetupPlan): Promise<BaseSetup> => (base ??= ensureBaseSetup(run, known));
  const resources = run.resources.use(new AsyncDisposableStack());
  const copies = resources.use(new CleanCopies(run));

  // A run that only merges or copies files runs nothing in its own checkout.
  const runsCommands = kind.agent !== undefined || task.config.run !== undefined;
  const own: OwnSetup =
    plan && runsCommands
      ? await setUpOwn(run, plan, await getBase(plan), resources)
      : { workspace: run.workspace, results: [] };
  const { workspace, results, baseFailure } = own;
  const verify = kind.mayWrite ? task.config.verify : undefined;

  const environment: RunEnvironment = {
    description: describeEnvironment(results, workspace.setupChanges, verify),
    problems: describeProblems(results),
    baseFailure,
    expectVerification: () => copies.startNext(),
    inCleanCopy: (snapshot, use) =>
      copies.use(snapshot, async (checkout) => {
        if (!plan) return use(checkout, []);
        await using processes = new AsyncDisposableStack();
        const options = { processes, isLogged: false };
        const setup = { plan, base: await getBase(plan) };
        const copy = await setUpCheckout(
          run,
          setup,
          { checkout, head: snapshot.headCommit },
          options,
        );
        const more = findFailure(copy.results)
          ? []
          : await runSteps(run, copy.workspace, plan.stepsForChecks, options);
        const shown = [...copy.results, ...more].filter(
          ({ from, exit_code }) => from === 'verify.setup' || exit_code !== 0,
        );
        return await use(
          copy.workspace,
          shown.map(({ command, exit_code, output }) => ({ command, exit_code, output })),
        );
      }),
    close: () => resources.disposeAsync(),
  };
  return { workspace, environment };
}
