import { isDeepStrictEqual } from 'node:util';
import { openAgentSandbox, type AgentSandbox, type EditChecks } from '@codeforge/agents';
import type { TaskErrorCode } from '@codeforge/contract';
import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import type { Workspace } from '@codeforge/workspace';
import { findEgress } from '../core/egress.ts';
import type { CheckedOut, Question, Run } from '../run/run.ts';
import type { Agent } from './choose-agent.ts';
import { planEditChecks } from './plan-edit-checks.ts';
import { createSharedBreaker } from './shared-breaker.ts';

/** After these errors the endpoint is known to be up, though it gave no answer. */
const REFUSALS = new Set<TaskErrorCode | undefined>([
  'model_key_refused',
  'model_out_of_credit',
  'model_refused',
  'context_full',
]);

/** A read-only sandbox that was started before its agent's first question was known. */
export interface Standby {
  /**
   * Returns the sandbox at most once, and only if it was started for this agent and this access.
   */
  take(agent: Agent, access: Question['access']): AgentSandbox | undefined;
}

/** A run whose files are checked out, before it has a session with its agent. */
export type CheckedOutRun = CheckedOut & { standby?: Standby };

/** Aborts `stall` once neither the model nor the CLI has sent anything for the set time. */
function watchForStall({ deps, control, activity }: Run, stall: AbortController): Disposable {
  const { stall_seconds: seconds } = deps.config.tasks;
  const message = `the agent made no progress for ${seconds}s (${nameSetting('tasks.stall_seconds')})`;
  activity.touch();
  return control.clock.setAlarm(
    () => activity.lastAtSeconds + seconds,
    () => stall.abort(new CodeForgeError('run_failed', message, { taskCode: 'stalled' })),
  );
}

async function openSandbox(
  run: Run,
  workspace: Workspace,
  agent: Agent,
  access: Question['access'],
  editChecks?: EditChecks,
): Promise<AgentSandbox> {
  const { deps, log, meter, activity } = run;
  const { cli, modelKey, mask, mcpServers } = agent;
  const breaker = createSharedBreaker(run, agent);
  const stall = new AbortController();
  const sandbox = await openAgentSandbox({
    cli,
    modelKey,
    mask,
    access,
    workspace,
    fetch: deps.fetch,
    mcp: { ...deps.guarded, servers: mcpServers },
    egress: await findEgress(run, 'work'),
    editChecks,
    meter,
    breaker,
    signal: AbortSignal.any([run.signal, stall.signal]),
    onProgress: activity.touch,
    onOutput(data) {
      activity.record(data);
      return log.add({ type: 'stream', event: 'output', data });
    },
  });
  return {
    ...sandbox,
    async ask(request, current) {
      using _watch = watchForStall(run, stall);
      return await sandbox.ask(request, current).catch((error: unknown) => {
        if (error instanceof CodeForgeError && REFUSALS.has(error.taskCode)) breaker.onAnswered();
        throw error;
      });
    },
  };
}

export async function startStandby(
  run: Run,
  workspace: Workspace,
  expected: Agent,
): Promise<Standby> {
  const sandbox = run.resources.use(await openSandbox(run, workspace, expected, 'read'));
  let isFresh = true;
  return {
    take({ cli, modelKey, mcpServers }, access) {
      const isSameAgent =
        cli === expected.cli &&
        modelKey === expected.modelKey &&
        isDeepStrictEqual(mcpServers, expected.mcpServers);
      const fits = isFresh && isSameAgent && access === 'read';
      // After any question the home folder is replaced, and this sandbox would have the old one.
      isFresh = false;
      return fits ? sandbox : undefined;
    },
  };
}

/** Runs an agent's CLI once, logs what it does, and gives its answer. */
export async function askAgent(
  run: CheckedOutRun,
  agent: Agent,
  question: Question,
): Promise<string> {
  const { task, log, workspace, standby } = run;
  const { cli, model, effort, mcpServers } = agent;
  for (const { name } of task.config.tools ?? []) {
    if (mcpServers.some((server) => server.name === name)) continue;
    const content = `the tool "${name}" names no MCP server, so the agent cannot call it`;
    await log.note(cli.adapter.name, content);
  }
  await using sandbox =
    standby?.take(agent, question.access) ??
    (await openSandbox(run, workspace, agent, question.access, planEditChecks(run)));
  return await sandbox.ask({ ...question, model, effort }, workspace);
}
