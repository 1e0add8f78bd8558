import { packConversation } from '@codeforge/agents';
import { CodeForgeError, allEnded, loadPrompt, nameSetting } from '@codeforge/runtime';
import { findSnapshot, listIterations, countRunAgainstCap } from '@codeforge/store';
import { resetHome } from '@codeforge/workspace';
import type { AgentPlan } from '../run/run-kind.ts';
import type { AgentSession, Question } from '../run/run.ts';
import { askAgent, type CheckedOutRun } from './ask-agent.ts';
import { chooseAgent, type Agent } from './choose-agent.ts';
import { writeFirstPrompt } from './first-prompt.ts';
import { resumeConversation, type Exchange } from './resume-conversation.ts';

const continuedPrompt = loadPrompt<'request'>(
  new URL('../../prompts/continued.md', import.meta.url),
);

/** The session of a run whose kind uses no model. */
export const NO_AGENT: AgentSession = {
  ask: () => Promise.reject(new Error('this kind of run has no agent')),
  getConversation: () => Promise.resolve(null),
};

/** Counts a run that a forge started against its pull request's daily limit. A retry is free. */
async function countDailyRun({ deps, task, kind }: CheckedOutRun): Promise<void> {
  const max = deps.config.code_review.max_runs_per_day;
  const isCounted = kind.isFromForge && task.iteration === 1 && task.runUsage === null;
  if (!isCounted || !task.pullId || (await countRunAgainstCap(deps.store.db, task.pullId, max)))
    return;
  const message = `this pull request has had its ${max} runs for today; try tomorrow, or raise ${nameSetting('code_review.max_runs_per_day')}`;
  throw new CodeForgeError('rate_limited', message);
}

/**
 * Lets a run ask its agents. Most runs ask one; a review of a patch that was read before asks none,
 * and a second opinion asks another. `guidance` is what `loadGuidance` wrote for the prompt.
 */
export function createAgentSession(
  run: CheckedOutRun,
  plan: AgentPlan,
  guidance: string[],
): AgentSession {
  const { deps, task, log, source, workspace } = run;
  const { db } = deps.store;
  const { checkpoint } = source;
  const exchanges: Exchange[] = checkpoint
    ? [{ prompt: task.currentPrompt ?? task.prompt, result: checkpoint.reply.answer }]
    : [];
  /** The conversation is undefined until an agent has answered. */
  let conversation = checkpoint && Promise.resolve(source.snapshot.conversation);
  const toFirstPrompt = (request: string): Promise<string> =>
    writeFirstPrompt(run, plan, guidance, request);

  function resumeOwn(agent: Agent, question: Question, from: Buffer | null): Promise<string> {
    return resumeConversation(run, agent, question, {
      conversation: from,
      listExchanges: async () => [...(await listIterations(db, task.id)), ...exchanges],
      toFirstPrompt,
    });
  }

  async function askFirst(agent: Agent, question: Question): Promise<string> {
    const earlier = plan.conversation;
    if (earlier.resumes === 'own') return resumeOwn(agent, question, source.snapshot.conversation);
    const prompt = await toFirstPrompt(question.prompt);
    if (earlier.resumes === 'none') return askAgent(run, agent, { ...question, prompt });
    const continued = { ...question, prompt: continuedPrompt({ request: prompt }) };
    return resumeConversation(run, agent, continued, {
      conversation: (await findSnapshot(db, earlier.taskId))?.conversation ?? null,
      listExchanges: () => listIterations(db, earlier.taskId),
    });
  }

  /** If the conversation cannot be read, the next follow-up gets a recap. */
  async function pack({ cli }: Agent): Promise<Buffer | null> {
    return (await packConversation(cli.adapter, workspace.home.source).catch(() => null)) ?? null;
  }

  return {
    getConversation: async () => (await conversation) ?? null,
    async ask(question, options = {}) {
      const [agent, earlier] = await allEnded([chooseAgent(run, plan, options), conversation]);
      // No model is asked until the run's progress is stored, which proves that the lease is held.
      await allEnded([conversation ? resetHome(workspace) : countDailyRun(run), log.flush()]);
      await log.add({
        type: 'system',
        event: 'cli_started',
        data: { cli: agent.cli.adapter.name, iteration: `${task.iteration}` },
      });
      const answer = await deps.tracer.span('agent', run.traceparent, () =>
        options.isReply ? resumeOwn(agent, question, earlier ?? null) : askFirst(agent, question),
      );
      if (!options.isMoreToCome) run.control.protectAnswer(answer);
      exchanges.push({ prompt: question.prompt, result: answer });
      if (!conversation || options.isReply) conversation = pack(agent);
      return answer;
    },
  };
}
