import { setImmediate } from 'node:timers/promises';
import type { CliName } from '@codeforge/contract';
import { readEffectivePolicy } from '@codeforge/review/git';
import {
  branchRef,
  checkOut,
  findFetchedTip,
  leaveSpareWorkspace,
  openEmptyWorkspace,
  takeSpareWorkspace,
  type Mirror,
  type Workspace,
} from '@codeforge/workspace';
import { startStandby, type Standby } from '../../agent/ask-agent.ts';
import { chooseAgent } from '../../agent/choose-agent.ts';
import { isReadOnly } from '../../checkout/is-read-only.ts';
import type { AgentPlan } from '../../run/run-kind.ts';
import type { RunSource } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';
import { choosePurpose, createMainSources } from './checkout-sources.ts';

/** What was prepared during the fetch. The workspace's files are still to be checked out. */
export interface EarlyPreparation {
  workspace: Workspace;
  standby: Standby | undefined;
  checkOut(source: RunSource): Promise<Workspace>;
}

/** A review policy seldom changes, so the one that was fetched last is a good guess at its CLI. */
async function guessCli(
  { deps, task }: Run,
  plan: AgentPlan,
  mirror: Mirror,
): Promise<CliName | undefined> {
  const branch = plan.isChosenByPolicy && task.config.target_branch;
  const tip = branch && (await findFetchedTip(mirror, branchRef(branch)));
  if (!tip) return undefined;
  return (await readEffectivePolicy(mirror.git, tip, deps.config.code_review)).policy.cli;
}

/** Starts the sandbox of the agent that the run will probably ask. A wrong guess only wastes it. */
async function tryStandby(
  run: Run,
  plan: AgentPlan,
  mirror: Mirror,
  workspace: Workspace,
): Promise<Standby | undefined> {
  try {
    const agent = await chooseAgent(run, plan, { cli: await guessCli(run, plan, mirror) });
    return await startStandby(run, workspace, agent);
  } catch (error) {
    // If the agent is asked after all, the same error is thrown then.
    run.deps.logger.debug('no sandbox was started early', { error });
    return undefined;
  }
}

/**
 * Runs the part of the prepare stage that overlaps the fetch. A read-only run reuses the last such
 * run's checkout, and starts its agent's sandbox.
 */
export async function prepareEarly(
  run: Run,
  mirror: Mirror,
): Promise<EarlyPreparation | undefined> {
  const { deps, kind, dir, signal } = run;
  // Starting a process blocks the worker for a moment, so the fetch gets to start its own first.
  await setImmediate();
  // Settings, guides and quoted files are all read through this one git process.
  run.resources.use(mirror.git.objects.hold());
  if (!kind.agent || !isReadOnly(run)) return undefined;
  await takeSpareWorkspace(mirror, dir);
  const request = { dir, mirrorDir: mirror.dir, sandbox: deps.sandbox, signal };
  const workspace = await openEmptyWorkspace({ ...request, purpose: choosePurpose(run) });
  let isUsed = false;
  // A run that ends in its fetch, as an outdated review does, gives the checkout back.
  run.resources.defer(() => (isUsed ? undefined : leaveSpareWorkspace(mirror, workspace)));
  return {
    workspace,
    standby: await tryStandby(run, kind.agent, mirror, workspace),
    checkOut(source) {
      isUsed = true;
      workspace.sources = createMainSources(run, source);
      return checkOut(workspace, source.snapshot);
    },
  };
}
