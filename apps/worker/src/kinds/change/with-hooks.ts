import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Hooks } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { requireSandboxForCommands, resetHome } from '@codeforge/workspace';
import { runScript } from '../../checkout/run-script.ts';
import type { AgentSession, RunContext } from '../../run/run.ts';

const OUTPUT_TAIL_BYTES = 4 * 1024;
/**
 * `after_run` is capped because a run has only two minutes to store its work once the agent has
 * answered.
 */
const MAX_AFTER_RUN_MS = 60_000;
/** This file lies in the workspace's folder, which the sandbox hides, and is removed with the checkout. */
const AFTER_CREATE_MARKER = 'after-create-ran';

type HookName = Exclude<keyof Hooks, 'timeout_ms'>;

async function execute(
  context: RunContext,
  script: string,
  timeoutMs: number,
): Promise<{ hasPassed: boolean; report: string }> {
  const timeout = AbortSignal.timeout(timeoutMs);
  const limited = { ...context, signal: AbortSignal.any([context.signal, timeout]) };
  try {
    const request = { script: `exec 2>&1; ${script}`, tailBytes: OUTPUT_TAIL_BYTES };
    const { exitCode, stdout, stderr } = await runScript(limited, context.workspace, request);
    return {
      hasPassed: exitCode === 0,
      report: `exited with ${exitCode}\n${stdout}${stderr}`.trim(),
    };
  } catch (error) {
    if (context.signal.aborted || !timeout.aborted) throw error;
    return { hasPassed: false, report: `was stopped after ${timeoutMs} ms; see hooks.timeout_ms` };
  }
}

/**
 * Runs a hook if there is one, and logs the result. A failing hook fails the run, except
 * `after_run`.
 */
async function runHook(context: RunContext, hooks: Hooks, name: HookName): Promise<void> {
  const script = hooks[name];
  if (!script) return;
  const { task, log, workspace, agent } = context;
  const isLast = name === 'after_run';
  // A hook must not read the CLI's home or leave settings in it, so the conversation is saved first.
  await agent.getConversation();
  // A hook must not run before the run's progress is stored, which proves that its lease is held.
  await log.flush();
  await resetHome(workspace);
  const timeoutMs = Math.min(hooks.timeout_ms, isLast ? MAX_AFTER_RUN_MS : Infinity);
  const { hasPassed, report } = await execute(context, script, timeoutMs);
  await resetHome(workspace);
  const content = `hooks.${name} ${report}`;
  await log.note(task.config.cli, content);
  if (!hasPassed && !isLast)
    throw new CodeForgeError('run_failed', content, { taskCode: 'hook_failed' });
}

/** Runs a task's hooks around each run of its agent. Their changes are recorded with the agent's. */
export function withHooks(context: RunContext): RunContext {
  const { deps, task, workspace, agent, signal } = context;
  const { hooks } = task.config;
  if (!hooks) return context;
  requireSandboxForCommands(workspace.sandbox);
  const marker = join(workspace.dir, AFTER_CREATE_MARKER);
  const ask: AgentSession['ask'] = async (question, options) => {
    if (!existsSync(marker)) {
      await runHook(context, hooks, 'after_create');
      await writeFile(marker, '');
    }
    await runHook(context, hooks, 'before_run');
    try {
      return await agent.ask(question, options);
    } finally {
      // An error here must not replace an answer that has been paid for.
      if (!signal.aborted)
        await runHook(context, hooks, 'after_run').catch((error: unknown) =>
          deps.logger.warn('hooks.after_run could not be run', { error }),
        );
    }
  };
  return { ...context, agent: { ...agent, ask } };
}
