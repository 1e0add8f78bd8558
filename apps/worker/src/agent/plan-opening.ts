import { loadPrompt, truncate } from '@codeforge/runtime';
import { findSnapshot, listIterations, type IterationRow } from '@codeforge/store';
import type { AgentPlan } from '../run/run-kind.ts';
import type { CheckedOutRun } from './ask-agent.ts';
import { writeFirstPrompt } from './first-prompt.ts';
import type { Opening } from './resume-conversation.ts';

const RECAP_BUDGET_CHARACTERS = 60_000;

const recapPrompt = loadPrompt<'history' | 'request'>(
  new URL('../../prompts/recap.md', import.meta.url),
);
const continuedPrompt = loadPrompt<'request'>(
  new URL('../../prompts/continued.md', import.meta.url),
);

export type Exchange = Pick<IterationRow, 'prompt' | 'result'>;

/** What a run knows when it asks a question. */
export interface History {
  plan: AgentPlan;
  /** What `loadGuidance` wrote for a first prompt. */
  guidance: string[];
  /** The run's own questions and answers so far. */
  exchanges: Exchange[];
  /** This is set if the question replies to the run's own conversation. */
  replyTo?: { packed: Buffer | null };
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

/** Decides in which conversation a request is made, and what the agent is told with it. */
export async function planOpening(
  run: CheckedOutRun,
  { plan, guidance, exchanges, replyTo }: History,
  request: string,
): Promise<Opening> {
  const { db } = run.deps.store;
  const { conversation } = plan;
  const toFirstPrompt = (text: string): Promise<string> =>
    writeFirstPrompt(run, plan, guidance, text);

  if (replyTo || conversation.resumes === 'own') {
    const packed = replyTo ? replyTo.packed : run.source.snapshot.conversation;
    return {
      earlier: { packed, prompt: request },
      async writeFirstPrompt() {
        const iterations = await listIterations(db, run.task.id);
        return toFirstPrompt(writeRecap([...iterations, ...exchanges], request));
      },
    };
  }
  if (conversation.resumes === 'none') return { writeFirstPrompt: () => toFirstPrompt(request) };

  const { taskId } = conversation;
  const prompt = continuedPrompt({ request: await toFirstPrompt(request) });
  return {
    earlier: { packed: (await findSnapshot(db, taskId))?.conversation ?? null, prompt },
    writeFirstPrompt: async () => writeRecap(await listIterations(db, taskId), prompt),
  };
}
