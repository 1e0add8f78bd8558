import {
  getInstallation,
  getModelKey,
  runAgent,
  type AgentRequest,
  type Cli,
} from '@codeforge/agents';
import type { CliName, McpServer, ReasoningEffort } from '@codeforge/contract';
import { CodeForgeError, createMask, type Mask } from '@codeforge/runtime';
import { openKeys, openTaskSecrets, type TaskRow } from '@codeforge/store';
import type { Workspace } from '@codeforge/workspace';
import { listKnownSecrets } from '../known-secrets.ts';
import type { WorkerDeps } from '../worker-deps.ts';
import { chooseMcpServers } from './choose-mcp-servers.ts';
import { findDefaultModel } from './default-model.ts';
import { cliOf } from './meter-task.ts';
import { usesRepositorySettings } from './repository-settings.ts';
import type { Run } from './run.ts';

export interface Agent {
  cli: Cli;
  model: string | undefined;
  effort: ReasoningEffort | undefined;
  modelKey: string;
  mcpServers: McpServer[];
  mask: Mask;
}

/** What is chosen in place of the task's own. */
export interface AgentChoice {
  cli?: CliName;
  model?: string;
}

export type Question = Omit<AgentRequest, 'model' | 'effort'>;

async function findModelKey(
  { store }: Pick<WorkerDeps, 'store'>,
  task: TaskRow,
  { adapter }: Cli,
): Promise<string | undefined> {
  // The task's own choices are for one vendor, and must not go to the other.
  const isOwnCli = adapter.name === task.config.cli;
  const inline = isOwnCli ? openTaskSecrets(store.vault, task).modelKey : undefined;
  if (inline) return inline;
  const vendor: string = adapter.api.vendor;
  const keys = (await openKeys(store, task.teamId)).filter(({ provider }) => provider === vendor);
  const name = isOwnCli ? task.config.ai_key_name : undefined;
  const key = name ? keys.find((stored) => stored.name === name) : keys[0];
  if (name && !key)
    throw new CodeForgeError('invalid_input', `the key "${name}" has been deleted; store it again`);
  return key?.token;
}

/** Finds all that an agent needs. */
export async function chooseAgent(
  deps: Pick<WorkerDeps, 'clis' | 'store' | 'config' | 'appTokens'>,
  task: TaskRow,
  choice: AgentChoice = {},
): Promise<Agent> {
  const cli = deps.clis[choice.cli ?? cliOf(task)];
  getInstallation(cli);
  const [ownKey, mcpServers, secrets] = await Promise.all([
    findModelKey(deps, task, cli),
    chooseMcpServers(deps.store, task),
    listKnownSecrets(deps, task),
  ]);
  const asked = task.status === 'reviewing' ? task.reviewer?.model : task.config.ai_model;
  const isAsAsked = cli.adapter.name === cliOf(task);
  const model =
    choice.model ??
    (isAsAsked ? asked : undefined) ??
    findDefaultModel(deps.config, task, cli.adapter.name);
  const effort = task.status === 'reviewing' ? undefined : task.config.reasoning_effort;
  return {
    cli,
    model,
    effort,
    modelKey: getModelKey(cli, ownKey),
    mcpServers,
    mask: createMask(secrets),
  };
}

/** Shows a lack before anything is fetched. Where the repository may choose the CLI, either will do. */
export async function requireAgent(
  deps: Parameters<typeof chooseAgent>[0],
  task: TaskRow,
): Promise<void> {
  await chooseAgent(deps, task).catch((lack: unknown) => {
    const isOpen =
      task.iteration === 1 && task.status !== 'reviewing' && task.openSettings?.includes('cli');
    if (!isOpen || !usesRepositorySettings(task)) throw lack;
    const cli = task.config.cli === 'codex' ? 'claude-code' : 'codex';
    return chooseAgent(deps, task, { cli }).catch(() => Promise.reject(lack));
  });
}

/** Runs the agent once, and logs what it does. */
export async function askAgent(
  { config, fetch, connect, guarded }: Pick<WorkerDeps, 'config' | 'fetch' | 'connect' | 'guarded'>,
  { task, log, meter, signal }: Run,
  { model, effort, mcpServers, ...agent }: Agent,
  workspace: Workspace,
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
    fetch,
    mcp: { ...guarded, servers: mcpServers },
    egress: { allowHosts: config.sandbox.allow_hosts, connect },
    meter,
    signal,
    onOutput: (data) => log.add({ type: 'stream', event: 'output', data }),
  });
}
