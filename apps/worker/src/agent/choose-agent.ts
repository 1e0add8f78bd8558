import { getInstallation, getModelKey, type Cli } from '@codeforge/agents';
import { CliName, type McpServer, type ReasoningEffort } from '@codeforge/contract';
import {
  CodeForgeError,
  cliSettings,
  createMask,
  findReviewModel,
  type Config,
  type Mask,
} from '@codeforge/runtime';
import {
  openKeys,
  openMcpServers,
  openTaskSecrets,
  type Store,
  type TaskRow,
} from '@codeforge/store';
import { listKnownSecrets } from '../core/known-secrets.ts';
import type { AgentPlan } from '../run/run-kind.ts';
import type { AgentChoice, Run } from '../run/run.ts';

/** A CLI with its model, its key and its tools. */
export interface Agent {
  cli: Cli;
  model: string | undefined;
  effort: ReasoningEffort | undefined;
  modelKey: string;
  mcpServers: McpServer[];
  mask: Mask;
}

/** The CLI that a run uses unless a question chooses another. */
export function cliOf({ task, kind }: Pick<Run, 'task' | 'kind'>): CliName {
  return kind.agent?.reviewer?.cli ?? task.config.cli;
}

/** The server's model for a run that names none. */
export function findDefaultModel(
  config: Pick<Config, 'cli' | 'code_review'>,
  { defaultModelFrom }: AgentPlan,
  cli: CliName,
): string | undefined {
  return defaultModelFrom === 'code_review'
    ? findReviewModel(config, cli)
    : cliSettings(config, cli).default_model;
}

async function findModelKey(
  store: Store,
  task: TaskRow,
  { adapter }: Cli,
): Promise<string | undefined> {
  // A key that the task names is for its own CLI's vendor, and must not be sent to another vendor.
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

/** Lists the task's own servers and tools, and those of its team that they do not override. */
async function listMcpServers(store: Store, task: TaskRow, plan: AgentPlan): Promise<McpServer[]> {
  const own = openTaskSecrets(store.vault, task).mcpServers ?? [];
  if (!plan.mayUseTeamServers) return own;
  const teamServers = await openMcpServers(store, task.teamId);
  return [...teamServers.filter(({ name }) => !own.some((server) => server.name === name)), ...own];
}

/** Looks up everything that an agent needs. Throws if the worker lacks the CLI or a key for it. */
export async function chooseAgent(
  run: Run,
  plan: AgentPlan,
  choice: AgentChoice = {},
): Promise<Agent> {
  const { deps, task } = run;
  const name = choice.cli ?? cliOf(run);
  const cli = deps.clis[name];
  getInstallation(cli);
  await deps.health.requireCliSandbox(cli, run.signal);
  const [ownKey, mcpServers, secrets] = await Promise.all([
    findModelKey(deps.store, task, cli),
    listMcpServers(deps.store, task, plan),
    listKnownSecrets(deps, task),
  ]);
  const requestedModel = plan.reviewer ? plan.reviewer.model : task.config.ai_model;
  return {
    cli,
    model:
      choice.model ??
      (name === cliOf(run) ? requestedModel : undefined) ??
      findDefaultModel(deps.config, plan, name),
    effort: plan.reviewer ? undefined : task.config.reasoning_effort,
    modelKey: getModelKey(cli, ownKey),
    mcpServers,
    mask: createMask(secrets),
  };
}

/**
 * Fails early if the run has no usable agent. If the repository may choose the CLI, any usable CLI
 * is enough. Returns the agent that the run will ask, unless the repository may choose another.
 */
export async function requireAgent(run: Run, plan: AgentPlan): Promise<Agent | undefined> {
  const { task, kind } = run;
  const mayRepositoryChoose =
    task.iteration === 1 && kind.settingsFrom === 'base' && task.openSettings?.includes('cli');
  const agent = await chooseAgent(run, plan).catch((error: unknown) => {
    const others = mayRepositoryChoose ? CliName.options.filter((cli) => cli !== cliOf(run)) : [];
    return Promise.any(others.map((cli) => chooseAgent(run, plan, { cli }))).catch(() =>
      Promise.reject(error),
    );
  });
  // The repository's choice is stored in the task's config by the first try that fetches it.
  return mayRepositoryChoose && task.status !== 'running' ? undefined : agent;
}
