import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import {
  createCleanCopy,
  discardFolder,
  hasInstallScripts,
  isPlainInstall,
  listRewrittenFiles,
  packEnvironment,
  warmHome,
  withEmptyEnvironment,
  type CachedSetup,
  type PreparedWorkspace,
  type SetupRecord,
} from '@codeforge/workspace';
import type { CheckedOut } from '../run/run.ts';
import { selectDependencyFiles } from './dependency-files.ts';
import type { SetupPlan, SetupStep } from './plan-setup.ts';
import { findFailure, runSteps, type StepResult } from './run-steps.ts';

const BUILD_FOLDER = 'build';

export type Build =
  | { status: 'built'; record: SetupRecord; content: string }
  | { status: 'failed'; failure: StepResult };

interface Pass {
  workspace: PreparedWorkspace;
  results: StepResult[];
  /** How many of the leading steps left nothing that a copy of their files would lack. */
  cacheableCount: number;
}

/** Runs steps in a new checkout of the base commit, in which no agent has been. */
async function runPass(
  run: CheckedOut,
  plan: SetupPlan,
  steps: SetupStep[],
  warmFrom: string | undefined,
): Promise<Pass> {
  const { deps, source, signal } = run;
  const { baseBranch, baseCommit } = source.snapshot;
  await discardFolder(deps.config.data_dir, join(run.dir, BUILD_FOLDER));
  const base = { baseBranch, baseCommit, headCommit: baseCommit, bundle: null };
  const checkout = await createCleanCopy(run.workspace, BUILD_FOLDER, base, signal);
  const workspace = await withEmptyEnvironment(checkout, plan.env);
  await warmHome(workspace, warmFrom);

  const verdicts: boolean[] = [];
  async function afterStep(hasProcesses: boolean): Promise<void> {
    // An edit to a source file would be put over that file's next version.
    const rewritten = await listRewrittenFiles(workspace);
    const known = await selectDependencyFiles(plan, rewritten);
    verdicts.push(!hasProcesses && known.length === rewritten.length);
  }
  await using processes = new AsyncDisposableStack();
  const results = await runSteps(run, workspace, steps, { processes, isLogged: true, afterStep });
  return { workspace, results, cacheableCount: [...verdicts, false].indexOf(false) };
}

/** `verify.setup` may build from source, so only its leading installs can be cached. */
async function countLeadingInstalls({ source }: CheckedOut, steps: SetupStep[]): Promise<number> {
  if (!steps.some(({ from }) => from === 'verify.setup')) return steps.length;
  const hasScripts = await hasInstallScripts(source.mirror.git, source.snapshot.baseCommit);
  const verdicts = steps.map(
    ({ from, command }) => from !== 'verify.setup' || isPlainInstall(command, hasScripts),
  );
  return [...verdicts, false].indexOf(false);
}

/**
 * Runs the cached part of a set-up on the base commit. If only some leading steps can be cached, those
 * run once more by themselves, and keep the downloads of the others. `folders` removes what is left.
 */
export async function buildSetup(
  run: CheckedOut,
  plan: SetupPlan,
  earlier: CachedSetup | undefined,
  folders: AsyncDisposableStack,
): Promise<Build> {
  const { config, environments } = run.deps;
  const warm = join(run.dir, 'warm');
  for (const dir of [warm, join(run.dir, BUILD_FOLDER)])
    folders.defer(() => discardFolder(config.data_dir, dir));

  const steps = plan.steps.filter(({ from }) => from !== 'environment.on_checkout');
  const isWarm = earlier && (await environments.copy(earlier, warm, run.signal));
  let pass = await runPass(run, plan, steps, isWarm ? warm : undefined);
  const count = Math.min(pass.cacheableCount, await countLeadingInstalls(run, steps));
  if (count < steps.length && !findFailure(pass.results)) {
    await discardFolder(config.data_dir, warm);
    await rename(pass.workspace.environment.dir, warm);
    pass = await runPass(run, plan, steps.slice(0, count), warm);
  }
  const failure = findFailure(pass.results);
  if (failure) return { status: 'failed', failure };

  const { workspace, results: commands } = pass;
  const rewritten = await listRewrittenFiles(workspace);
  const record = { commands, variables: workspace.environment.variables, rewritten };
  return { status: 'built', record, content: await packEnvironment(workspace, rewritten) };
}
