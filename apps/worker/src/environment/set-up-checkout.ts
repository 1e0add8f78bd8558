import { join } from 'node:path';
import {
  discardFolder,
  listChangedPaths,
  unpackEnvironment,
  warmHome,
  withEmptyEnvironment,
  type CachedSetup,
  type PreparedWorkspace,
  type Workspace,
} from '@codeforge/workspace';
import type { CheckedOut } from '../run/run.ts';
import { selectDependencyFiles } from './dependency-files.ts';
import type { BaseSetup } from './find-cached-setup.ts';
import type { SetupPlan } from './plan-setup.ts';
import { runSteps, type StepOptions, type StepResult } from './run-steps.ts';

export interface CheckoutSetup {
  workspace: PreparedWorkspace;
  /** The results of the plan's steps, cached or not, up to the first that failed. */
  results: StepResult[];
  /** The cached set-up that was restored, if one was. */
  restored: CachedSetup | undefined;
}

/** A cached set-up fits a commit that changes none of the base's dependency files. */
async function hasSameDependencies(
  { source, workspace }: CheckedOut,
  plan: SetupPlan,
  head: string,
): Promise<boolean> {
  const { baseCommit } = source.snapshot;
  const changed =
    head === baseCommit ? [] : await listChangedPaths(workspace.git, baseCommit, head);
  return (await selectDependencyFiles(plan, changed)).length === 0;
}

/**
 * Makes a fresh checkout of `head` ready: it restores what the cache has, and runs the other steps.
 * Nothing that happens in it goes back to the cache.
 */
export async function setUpCheckout(
  run: CheckedOut,
  { plan, base }: { plan: SetupPlan; base: BaseSetup },
  { checkout, head }: { checkout: Workspace; head: string },
  options: StepOptions,
): Promise<CheckoutSetup> {
  const { config, environments } = run.deps;
  const workspace = await withEmptyEnvironment(checkout, plan.env);
  const entry = base.status === 'cached' ? base.entry : base.earlier;
  const copy = join(workspace.environment.dir, 'cached');
  const isCopied = entry && (await environments.copy(entry, copy, run.signal));
  const fits = isCopied && base.status === 'cached' && (await hasSameDependencies(run, plan, head));
  const restored = fits ? entry : undefined;
  if (restored) {
    await unpackEnvironment(workspace, copy, restored.rewritten);
    workspace.environment.variables = restored.variables;
  } else await warmHome(workspace, isCopied ? copy : undefined);
  if (isCopied) await discardFolder(config.data_dir, copy);

  const cached = plan.steps.flatMap((step, index) => {
    const result = restored?.commands[index];
    return result ? { ...result, ...step } : [];
  });
  const rest = await runSteps(run, workspace, plan.steps.slice(cached.length), options);
  return { workspace, results: [...cached, ...rest], restored };
}
