import {
  getInstallation,
  getModelKey,
  runAgent,
  type AgentRequest,
  type Cli,
} from '@codeforge/agents';
import { createMask, type Mask } from '@codeforge/runtime';
import { openTaskSecrets, type TaskRow } from '@codeforge/store';
import type { Workspace } from '@codeforge/workspace';
import type { WorkerParts } from '../worker-parts.ts';
import type { Run } from './run.ts';

export interface Agent {
  cli: Cli;
  model: string | undefined;
  modelKey: string;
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
  return { cli, model, modelKey, mask: createMask([modelKey, gitToken]) };
}

/** Runs the agent once, with the task's limits, and logs what it does. */
export function askAgent(
  { fetch }: Pick<WorkerParts, 'fetch'>,
  { task, log, meter, signal }: Run,
  { model, ...agent }: Agent,
  workspace: Workspace,
  question: Question,
): Promise<string> {
  const { max_turns: maxTurns, max_budget_usd: maxBudgetUsd } = task.config;
  return runAgent({
    ...agent,
    request: { ...question, model, maxTurns, maxBudgetUsd },
    workspace,
    fetch,
    meter,
    signal,
    onOutput: (data) => log.add({ type: 'stream', event: 'output', data }),
  });
}
