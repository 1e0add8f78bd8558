import type { TaskConfig } from '@codeforge/contract';
import { writeToolchainScript } from '@codeforge/workspace';

export interface SetupStep {
  /** Where the command was written. The toolchain's is our own. */
  from: 'toolchain' | 'environment.setup' | 'environment.on_checkout' | 'verify.setup';
  command: string;
}

export interface SetupPlan {
  /** These run in each checkout, in order, unless the cache holds their result. */
  steps: SetupStep[];
  /** These follow only in the copy that is verified. */
  stepsForChecks: SetupStep[];
  env: Record<string, string>;
  cacheFiles: string[];
}

const stepsOf = (from: SetupStep['from'], commands: string[] = []): SetupStep[] =>
  commands.map((command) => ({ from, command }));

/** Puts a task's set-up in order. `verify.setup` stands in for an environment that has no commands. */
export function planSetup(
  { environment = {}, verify }: Pick<TaskConfig, 'environment' | 'verify'>,
  versionFiles: string[],
  defaults: Record<string, string>,
): SetupPlan {
  const toolchain = versionFiles.length > 0 ? [writeToolchainScript(versionFiles)] : [];
  const own = [
    ...stepsOf('environment.setup', environment.setup),
    ...stepsOf('environment.on_checkout', environment.on_checkout),
  ];
  const ofVerify = stepsOf('verify.setup', verify?.setup);
  return {
    steps: [...stepsOf('toolchain', toolchain), ...(own.length > 0 ? own : ofVerify)],
    stepsForChecks: own.length > 0 ? ofVerify : [],
    env: { ...defaults, ...environment.env },
    cacheFiles: environment.cache_files ?? [],
  };
}

/** Returns true if a task has set-up besides the toolchain's, which may write to its checkout. */
export function hasSetupCommands(config: Pick<TaskConfig, 'environment' | 'verify'>): boolean {
  return planSetup(config, [], {}).steps.length > 0;
}
