import { isDeepStrictEqual } from 'node:util';
import { openAgentSandbox, type AgentSandbox } from '@codeforge/agents';
import type { Workspace } from '@codeforge/workspace';
import type { Question, Run, RunContext } from '../run/run.ts';
import type { Agent } from './choose-agent.ts';

/** A read-only sandbox that was started before its agent's first question was known. */
export interface Standby {
  /**
   * Returns the sandbox at most once, and only if it was started for this agent and this access.
   */
  take(agent: Agent, access: Question['access']): AgentSandbox | undefined;
}

/** A run whose files are checked out, before it has a session with its agent. */
export type CheckedOutRun = Omit<RunContext, 'agent'> & { standby?: Standby };

function openSandbox(
  { deps, log, meter, signal }: Run,
  workspace: Workspace,
  { cli, modelKey, mask, mcpServers }: Agent,
  access: Question['access'],
): Promise<AgentSandbox> {
  return openAgentSandbox({
    cli,
    modelKey,
    mask,
    access,
    workspace,
    fetch: deps.fetch,
    mcp: { ...deps.guarded, servers: mcpServers },
    egress: { allowHosts: deps.config.sandbox.allow_hosts, connect: deps.connect },
    meter,
    signal,
    onOutput: (data) => log.add({ type: 'stream', event: 'output', data }),
  });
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
    (await openSandbox(run, workspace, agent, question.access));
  return await sandbox.ask({ ...question, model, effort }, workspace);
}
