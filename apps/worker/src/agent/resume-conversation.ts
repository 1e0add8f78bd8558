import { unpackConversation } from '@codeforge/agents';
import { CodeForgeError } from '@codeforge/runtime';
import { resetHome } from '@codeforge/workspace';
import type { Question } from '../run/run.ts';
import { askAgent, type CheckedOutRun } from './ask-agent.ts';
import type { Agent } from './choose-agent.ts';

/** How a question is put to an agent. */
export interface Opening {
  /** The earlier conversation, with the prompt for it. Its `packed` is null if it was not kept. */
  earlier?: { packed: Buffer | null; prompt: string };
  /** Writes the prompt for a new conversation, which recaps an earlier one. */
  writeFirstPrompt(): Promise<string>;
}

/** Asks a question in the CLI's own earlier conversation, or in a new one if that cannot be resumed. */
export async function resumeConversation(
  run: CheckedOutRun,
  agent: Agent,
  question: Omit<Question, 'prompt'>,
  { earlier, writeFirstPrompt }: Opening,
): Promise<string> {
  const { workspace, meter, log } = run;
  const { adapter } = agent.cli;
  const resumeId =
    earlier?.packed && (await unpackConversation(adapter, workspace.home.source, earlier.packed));
  const turnsBefore = meter.usage.turns;
  try {
    if (resumeId)
      return await askAgent(run, agent, { ...question, prompt: earlier.prompt, resumeId });
  } catch (error) {
    const hasCliFailed =
      error instanceof CodeForgeError &&
      error.code === 'run_failed' &&
      error.taskCode !== 'stalled';
    if (!hasCliFailed || meter.usage.turns > turnsBefore) throw error;
    await resetHome(workspace);
  }
  const content = 'the conversation could not be resumed, so the agent is given a recap';
  if (earlier) await log.note(adapter.name, content);
  return askAgent(run, agent, { ...question, prompt: await writeFirstPrompt() });
}
