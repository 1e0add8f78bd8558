import { unpackConversation } from '@codeforge/agents';
import { CodeForgeError, loadPrompt, truncate } from '@codeforge/runtime';
import type { IterationRow } from '@codeforge/store';
import { resetHome } from '@codeforge/workspace';
import type { Question } from '../run/run.ts';
import { askAgent, type CheckedOutRun } from './ask-agent.ts';
import type { Agent } from './choose-agent.ts';

const RECAP_BUDGET_CHARACTERS = 60_000;

const recapPrompt = loadPrompt<'history' | 'request'>(
  new URL('../../prompts/recap.md', import.meta.url),
);

export type Exchange = Pick<IterationRow, 'prompt' | 'result'>;

/** An earlier conversation, with the material for a recap in case the CLI cannot resume it. */
export interface History {
  conversation: Buffer | null;
  listExchanges(): Promise<Exchange[]>;
  /** Prepends the guidance, notes and instructions that a new conversation starts with. */
  toFirstPrompt?(recap: string): Promise<string>;
}

function writeRecap(exchanges: Exchange[], request: string): string {
  if (exchanges.length === 0) return request;
  const maxCharacters = Math.ceil(RECAP_BUDGET_CHARACTERS / (2 * exchanges.length));
  const history = exchanges.map(
    ({ prompt, result }, index) =>
      `## Request ${index + 1}\n\n${truncate(prompt, maxCharacters)}\n\n## Your answer\n\n${truncate(result ?? '', maxCharacters)}`,
  );
  return recapPrompt({ history: history.join('\n\n'), request });
}

/** Asks a question in the CLI's own earlier conversation, or with a recap if that cannot be resumed. */
export async function resumeConversation(
  run: CheckedOutRun,
  agent: Agent,
  question: Question,
  { conversation, listExchanges, toFirstPrompt }: History,
): Promise<string> {
  const { workspace, meter, log } = run;
  const { adapter } = agent.cli;
  const resumeId =
    conversation && (await unpackConversation(adapter, workspace.home.source, conversation));
  const spentBefore = meter.usage.input_tokens;
  try {
    if (resumeId) return await askAgent(run, agent, { ...question, resumeId });
  } catch (error) {
    const hasBegun = meter.usage.input_tokens > spentBefore;
    if (hasBegun || !(error instanceof CodeForgeError && error.code === 'run_failed')) throw error;
    await resetHome(workspace);
  }
  const content = 'the conversation could not be resumed, so the agent is given a recap';
  await log.note(adapter.name, content);
  const recap = writeRecap(await listExchanges(), question.prompt);
  return askAgent(run, agent, { ...question, prompt: (await toFirstPrompt?.(recap)) ?? recap });
}
