import { createMask, truncate } from '@codeforge/runtime';
import { openEgress, runSetupCommand, tailOf, type PreparedWorkspace } from '@codeforge/workspace';
import { RefusedHosts, requireSoundWorker } from '../checkout/run-script.ts';
import { findEgress } from '../core/egress.ts';
import { listKnownSecrets } from '../core/known-secrets.ts';
import { retryThroughOutage } from '../core/retries.ts';
import type { Run } from '../run/run.ts';
import type { SetupStep } from './plan-setup.ts';

export const OUTPUT_TAIL_BYTES = 8 * 1024;

export interface StepResult extends SetupStep {
  exit_code: number;
  output: string;
}

export interface StepOptions {
  /** The processes that the steps leave behind are ended when this is disposed. */
  processes: AsyncDisposableStack;
  /** Names each command in the task's events as it starts. */
  isLogged: boolean;
  afterStep?(hasProcesses: boolean): Promise<void>;
}

export function findFailure(results: StepResult[]): StepResult | undefined {
  return results.find(({ exit_code }) => exit_code !== 0);
}

export function describeExit({ command, exit_code }: Omit<StepResult, 'from'>): string {
  return `"${truncate(command, 200)}" exited with ${exit_code}`;
}

/** Runs set-up commands up to the first that fails. Only while they run are the set-up's hosts open. */
export async function runSteps(
  run: Run,
  workspace: PreparedWorkspace,
  steps: SetupStep[],
  { processes, isLogged, afterStep }: StepOptions,
): Promise<StepResult[]> {
  if (steps.length === 0) return [];
  const { deps, task, log, signal } = run;
  // A command must not run before the run's progress is stored, which proves that its lease is held.
  await log.flush();
  const mask = createMask(await retryThroughOutage(() => listKnownSecrets(deps, task)));
  const refused = new RefusedHosts('sandbox.setup_hosts');
  const hosts = { ...(await findEgress(run, 'setup')), onRefused: refused.add };
  const egress = processes.adopt(await openEgress(deps.sandbox, hosts), (open) => open?.close());

  const results: StepResult[] = [];
  for (const step of steps) {
    if (isLogged && step.from !== 'toolchain')
      await log.note(task.config.cli, mask(`${step.from}: ${truncate(step.command, 200)}`));
    const request = {
      script: step.command,
      egress,
      mask,
      tailBytes: OUTPUT_TAIL_BYTES,
      signal,
      processes,
    };
    const { exitCode, output, hasProcesses } = await runSetupCommand(workspace, request);
    if (exitCode !== 0) await requireSoundWorker(run, output);
    const notice = refused.takeNotice();
    const hasProblem = exitCode !== 0 || (step.from === 'toolchain' && output !== '');
    const shown = tailOf(output + (hasProblem ? mask(notice) : ''), OUTPUT_TAIL_BYTES);
    results.push({ ...step, exit_code: exitCode, output: shown });
    if (exitCode !== 0) break;
    await afterStep?.(hasProcesses);
  }
  egress?.narrow(await findEgress(run, 'work'));
  return results;
}
