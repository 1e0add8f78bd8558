import { packConversation } from '@codeforge/agents';
import { codeBlock } from '@codeforge/review';
import { CodeForgeError, loadPrompt } from '@codeforge/runtime';
import { resetHome } from '@codeforge/workspace';
import type { Question } from '../run/run.ts';
import type { CheckedOutRun } from './ask-agent.ts';
import type { Agent } from './choose-agent.ts';
import { resumeConversation, type Opening } from './resume-conversation.ts';

/** An agent that stalls or fills its context is started again at most this often for one question. */
const MAX_RESTARTS = 3;

const resumePrompt = loadPrompt<'note'>(new URL('../../prompts/resume.md', import.meta.url));
const restartPrompt = loadPrompt<'request' | 'steps'>(
  new URL('../../prompts/restart.md', import.meta.url),
);

/** The work that an agent had done on a question when it was stopped. */
export interface Interrupted {
  packed: Buffer | null;
}

/** Packs the conversation in an agent's home. If it cannot be read, the agent later gets a recap. */
export async function pack({ workspace }: CheckedOutRun, { cli }: Agent): Promise<Buffer | null> {
  return (await packConversation(cli.adapter, workspace.home.source).catch(() => null)) ?? null;
}

/** A question that an agent has not answered yet. It continues from wherever the agent was stopped. */
export class OpenQuestion {
  readonly #run: CheckedOutRun;
  readonly #agent: Agent;
  #interrupted: Interrupted | undefined;
  /** The run's turns when the CLI started. It is undefined while no CLI is running. */
  #turnsAtStart: number | undefined;

  constructor(run: CheckedOutRun, agent: Agent, interrupted: Interrupted | undefined) {
    this.#run = run;
    this.#agent = agent;
    this.#interrupted = interrupted;
  }

  /** Packs the question's conversation as it is now, if a model has begun on the question. */
  async getConversation(): Promise<Buffer | null> {
    const current = this.#hasProgressed() ? await pack(this.#run, this.#agent) : null;
    return current ?? this.#interrupted?.packed ?? null;
  }

  /** `note` is more for the agent to know, and `open` plans the opening for a request. */
  async ask(
    { prompt, ...question }: Question,
    note: string,
    open: (request: string) => Promise<Opening>,
  ): Promise<string> {
    const { meter, log, workspace } = this.#run;
    const request = note ? `${prompt}\n\n${note}` : prompt;
    let isContextFull = false;
    for (let restarts = 0; ; restarts++) {
      const opening = this.#continue(await open(request), note, isContextFull);
      this.#turnsAtStart = meter.usage.turns;
      try {
        return await resumeConversation(this.#run, this.#agent, question, opening);
      } catch (error) {
        const hasProgressed = this.#hasProgressed();
        if (hasProgressed) this.#interrupted = { packed: await this.getConversation() };
        this.#turnsAtStart = undefined;
        if (!(error instanceof CodeForgeError) || restarts === MAX_RESTARTS) throw error;
        isContextFull = error.taskCode === 'context_full' && hasProgressed;
        if (!isContextFull && error.taskCode !== 'stalled') throw error;
        await log.note(this.#agent.cli.adapter.name, `${error.message}; starting it again`);
        await resetHome(workspace);
      }
    }
  }

  #hasProgressed(): boolean {
    return this.#run.meter.usage.turns > (this.#turnsAtStart ?? Infinity);
  }

  #continue(opening: Opening, note: string, isContextFull: boolean): Opening {
    if (!this.#interrupted) return opening;
    const { lastSteps } = this.#run.activity;
    const steps =
      lastSteps.length > 0 ? `Your last steps were:\n\n${codeBlock(lastSteps.join('\n'))}` : '';
    const packed = isContextFull ? null : this.#interrupted.packed;
    return {
      earlier: { packed, prompt: resumePrompt({ note }) },
      writeFirstPrompt: async () =>
        restartPrompt({ request: await opening.writeFirstPrompt(), steps }),
    };
  }
}
