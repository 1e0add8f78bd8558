import {
  getInstallation,
  getModelKey,
  listMcpSecrets,
  runAgent,
  type AgentRequest,
  type Cli,
} from '@codeforge/agents';
import type { McpServer } from '@codeforge/contract';
import { createMask, type Mask } from '@codeforge/runtime';
import { openTaskSecrets, type TaskRow } from '@codeforge/store';
import type { Workspace } from '@codeforge/workspace';
import type { WorkerParts } from '../worker-parts.ts';
import { chooseMcpServers } from './choose-mcp-servers.ts';
import type { Run } from './run.ts';

export interface Agent {
  cli: Cli;
  model: string | undefined;
  modelKey: string;
  mcpServers: McpServer[];
  mask: Mask;
}

export type Question = Pick<AgentRequest, 'prompt' | 'access' | 'outputSchema' | 'resumeId'>;

/** Finds all that the run's agent needs, so that a lack shows before anything is fetched. */
export async function chooseAgent(
  { clis, store }: Pick<WorkerParts, 'clis' | 'store'>,
  task: TaskRow,
  gitToken: string | undefined,
): Promise<Agent> {
  const reviewer = task.status === 'reviewing' ? task.reviewer : null;
  const cli = clis[reviewer?.cli ?? task.config.cli];
  getInstallation(cli);
  // The task's model and key are one vendor's, and must not go to the other.
  const isOwnCli = cli.adapter.name === task.config.cli;
  const modelKey = getModelKey(
    cli,
    isOwnCli ? openTaskSecrets(store.vault, task).modelKey : undefined,
  );
  const model = (reviewer ? reviewer.model : task.config.ai_model) ?? cli.settings.default_model;
  const mcpServers = await chooseMcpServers(store, task);
  const mask = createMask([modelKey, gitToken, ...mcpServers.flatMap(listMcpSecrets)]);
  return { cli, model, modelKey, mcpServers, mask };
}

/** Runs the agent once, with the task's limits, and logs what it does. */
export async function askAgent(
  {
    config,
    fetch,
    connect,
    guarded,
  }: Pick<WorkerParts, 'config' | 'fetch' | 'connect' | 'guarded'>,
  { task, log, meter, signal }: Run,
  { model, mcpServers, ...agent }: Agent,
  workspace: Workspace,
  question: Question,
): Promise<string> {
  const { max_turns: maxTurns, max_budget_usd: maxBudgetUsd } = task.config;
  for (const { name } of task.config.tools ?? []) {
    if (mcpServers.some((server) => server.name === name)) continue;
    const content = `the tool "${name}" names no MCP server, so the agent cannot call it`;
    const cli = agent.cli.adapter.name;
    await log.add({ type: 'stream', event: 'output', data: { type: 'system', content, cli } });
  }
  return runAgent({
    ...agent,
    request: { ...question, model, maxTurns, maxBudgetUsd },
    workspace,
    fetch,
    mcp: { ...guarded, servers: mcpServers },
    egress: { allowHosts: config.sandbox.allow_hosts, connect },
    meter,
    signal,
    onOutput: (data) => log.add({ type: 'stream', event: 'output', data }),
  });
}
