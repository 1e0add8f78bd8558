import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Hooks } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { requireSandboxForCommands, resetHome } from '@codeforge/workspace';
import { runScript } from '../commands/run-script.ts';
import type { Setting } from '../tasks/assignment.ts';

const OUTPUT_TAIL_BYTES = 4 * 1024;
/** Once the agent has answered, its run has two minutes in which to store the work. */
const MAX_AFTER_RUN_MS = 60_000;
/** In the workspace's folder, which the sandbox does not show. It goes when the checkout does. */
const CREATED_MARK = 'after-create-ran';

type HookName = Exclude<keyof Hooks, 'timeout_ms'>;

async function execute(
  { deps, run, workspace }: Setting,
  script: string,
  timeoutMs: number,
): Promise<{ isGood: boolean; report: string }> {
  const late = AbortSignal.timeout(timeoutMs);
  const limited = { deps, run: { ...run, signal: AbortSignal.any([run.signal, late]) } };
  try {
    const order = { script: `exec 2>&1; ${script}`, tailBytes: OUTPUT_TAIL_BYTES };
    const { exitCode, stdout, stderr } = await runScript(limited, workspace, order);
    return { isGood: exitCode === 0, report: `exited with ${exitCode}\n${stdout}${stderr}`.trim() };
  } catch (error) {
    if (run.signal.aborted || !late.aborted) throw error;
    return { isGood: false, report: `was stopped after ${timeoutMs} ms; see hooks.timeout_ms` };
  }
}

/** Runs a hook if there is one, and logs how it went. Only `after_run` may fail. */
async function runHook(setting: Setting, hooks: Hooks, name: HookName): Promise<void> {
  const script = hooks[name];
  if (!script) return;
  const { run, workspace } = setting;
  const isLast = name === 'after_run';
  // A hook reads nothing of the CLI's home, and leaves no settings there for it.
  await resetHome(workspace);
  const timeoutMs = Math.min(hooks.timeout_ms, isLast ? MAX_AFTER_RUN_MS : Infinity);
  const { isGood, report } = await execute(setting, script, timeoutMs);
  await resetHome(workspace);
  const content = `hooks.${name} ${report}`;
  await run.log.note(run.task.config.cli, content);
  if (!isGood && !isLast) throw new CodeForgeError('run_failed', content);
}

/** Puts a task's hooks round each run of its agent. What they change is recorded with its work. */
export function withHooks(setting: Setting): Setting {
  const { run, workspace } = setting;
  const { hooks } = run.task.config;
  if (!hooks) return setting;
  requireSandboxForCommands(workspace.sandbox);
  const mark = join(workspace.dir, CREATED_MARK);
  return {
    ...setting,
    async ask(question, options) {
      if (!existsSync(mark)) {
        await runHook(setting, hooks, 'after_create');
        await writeFile(mark, '');
      }
      await runHook(setting, hooks, 'before_run');
      try {
        return await setting.ask(question, options);
      } finally {
        // Nothing here may take the place of an answer that has been paid for.
        if (!run.signal.aborted)
          await runHook(setting, hooks, 'after_run').catch((error: unknown) =>
            setting.deps.logger.warn('hooks.after_run could not be run', { error }),
          );
      }
    },
  };
}
