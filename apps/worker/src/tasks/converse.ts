import { packConversation, unpackConversation } from '@codeforge/agents';
import { CodeForgeError, loadPrompt, truncate } from '@codeforge/runtime';
import type { IterationRow } from '@codeforge/store';
import { resetHome, type Workspace } from '@codeforge/workspace';
import type { WorkerDeps } from '../worker-deps.ts';
import { askAgent, type Agent, type Question } from './ask-agent.ts';
import type { Run } from './run.ts';

const RECAP_BUDGET_CHARACTERS = 60_000;

const recapPrompt = loadPrompt<'history' | 'request'>(
  new URL('../../prompts/recap.md', import.meta.url),
);

export type Exchange = Pick<IterationRow, 'prompt' | 'result'>;

/** What was said before. */
export interface Past {
  conversation: Buffer | null;
  /** These two are for a recap. */
  listExchanges(): Promise<Exchange[]>;
  brief?(recap: string): Promise<string>;
}

function recap(exchanges: Exchange[], request: string): string {
  if (exchanges.length === 0) return request;
  const share = Math.ceil(RECAP_BUDGET_CHARACTERS / (2 * exchanges.length));
  const history = exchanges.map(
    ({ prompt, result }, index) =>
      `## Request ${index + 1}\n\n${truncate(prompt, share)}\n\n## Your answer\n\n${truncate(result ?? '', share)}`,
  );
  return recapPrompt({ history: history.join('\n\n'), request });
}

/** Asks a follow-up in the CLI's own conversation, or with a recap where that cannot be resumed. */
export async function askFollowUp(
  deps: WorkerDeps,
  run: Run,
  agent: Agent,
  workspace: Workspace,
  question: Question,
  { conversation, listExchanges, brief }: Past,
): Promise<string> {
  const { adapter } = agent.cli;
  const resumeId =
    conversation && (await unpackConversation(adapter, workspace.home.source, conversation));
  const spentBefore = run.meter.usage.input_tokens;
  try {
    if (resumeId) return await askAgent(deps, run, agent, workspace, { ...question, resumeId });
  } catch (error) {
    const hasBegun = run.meter.usage.input_tokens > spentBefore;
    if (hasBegun || !(error instanceof CodeForgeError && error.code === 'run_failed')) throw error;
    await resetHome(workspace);
  }
  const content = 'the conversation could not be resumed, so the agent is given a recap';
  await run.log.note(adapter.name, content);
  const recapped = recap(await listExchanges(), question.prompt);
  const prompt = (await brief?.(recapped)) ?? recapped;
  return askAgent(deps, run, agent, workspace, { ...question, prompt });
}

/** The conversation that a run has left in its home. Without it, the next follow-up gets a recap. */
export async function saveConversation(
  { cli }: Agent,
  workspace: Workspace,
): Promise<Buffer | null> {
  return (
    (await packConversation(cli.adapter, workspace.home.source).catch(() => undefined)) ?? null
  );
}
