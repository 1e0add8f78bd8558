import { runAgent } from '@codeforge/agents';
import type { Question, RunContext } from '../run/run.ts';
import type { Agent } from './choose-agent.ts';

/** A run whose files are checked out, before it has a session with its agent. */
export type CheckedOutRun = Omit<RunContext, 'agent'>;

/** Runs an agent's CLI once, logs what it does, and gives its answer. */
export async function askAgent(
  { deps, task, log, meter, signal, workspace }: CheckedOutRun,
  { model, effort, mcpServers, ...agent }: Agent,
  question: Question,
): Promise<string> {
  for (const { name } of task.config.tools ?? []) {
    if (mcpServers.some((server) => server.name === name)) continue;
    const content = `the tool "${name}" names no MCP server, so the agent cannot call it`;
    await log.note(agent.cli.adapter.name, content);
  }
  return runAgent({
    ...agent,
    request: { ...question, model, effort },
    workspace,
    fetch: deps.fetch,
    mcp: { ...deps.guarded, servers: mcpServers },
    egress: { allowHosts: deps.config.sandbox.allow_hosts, connect: deps.connect },
    meter,
    signal,
    onOutput: (data) => log.add({ type: 'stream', event: 'output', data }),
  });
}
