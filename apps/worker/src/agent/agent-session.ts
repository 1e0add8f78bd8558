import { CodeForgeError, allEnded, loadPrompt, nameSetting } from '@codeforge/runtime';
import { countRunAgainstCap } from '@codeforge/store';
import { resetHome } from '@codeforge/workspace';
import type { AgentPlan } from '../run/run-kind.ts';
import type { AgentSession, AskOptions, Question } from '../run/run.ts';
import type { CheckedOutRun } from './ask-agent.ts';
import { chooseAgent } from './choose-agent.ts';
import { OpenQuestion, pack, type Interrupted } from './open-question.ts';
import { planOpening, type Exchange } from './plan-opening.ts';
import { passBreaker } from './shared-breaker.ts';

const retryPrompt = loadPrompt<'prompt'>(new URL('../../prompts/retry.md', import.meta.url));

/** The session of a run whose kind uses no model. */
export const NO_AGENT: AgentSession = {
  ask: () => Promise.reject(new Error('this kind of run has no agent')),
  getConversation: () => Promise.resolve(null),
  getProgress: () => Promise.resolve({ answers: [], conversation: null, openConversation: null }),
};

/** Counts a run that a forge started against its pull request's daily limit. A retry is free. */
async function countDailyRun({ deps, task, kind }: CheckedOutRun): Promise<void> {
  const max = deps.config.code_review.max_runs_per_day;
  const isFirstTry = task.iteration === 1 && task.runUsage === null && task.retry === null;
  if (!kind.isFromForge || !isFirstTry || !task.pullId) return;
  if (await countRunAgainstCap(deps.store.db, task.pullId, max)) return;
  const message = `this pull request has had its ${max} runs for today; try tomorrow, or raise ${nameSetting('code_review.max_runs_per_day')}`;
  throw new CodeForgeError('rate_limited', message);
}

/**
 * Lets a run ask its agents. Most runs ask one; a review of a patch that was read before asks none,
 * and a second opinion asks another. `guidance` is what `loadGuidance` wrote for the prompt.
 *
 * A run that starts from a checkpoint asks the same questions in the same order as the try before it.
 * Those that were answered get the saved answers, and the next one continues where it was stopped.
 */
export function createAgentSession(
  run: CheckedOutRun,
  plan: AgentPlan,
  guidance: string[],
): AgentSession {
  const { deps, task, log, source, workspace } = run;
  const { unverified, laterAnswers = [], openConversation = null } = source.checkpoint ?? {};
  const exchanges: Exchange[] = unverified
    ? [{ prompt: task.currentPrompt ?? task.prompt, result: unverified.reply.answer }]
    : [];
  const answers: string[] = [];
  const hadAnswered = unverified !== undefined || laterAnswers.length > 0;
  /** The run's own conversation. It is undefined until an agent has answered. */
  let conversation = hadAnswered ? Promise.resolve(source.snapshot.conversation) : undefined;
  let interrupted: Interrupted | undefined =
    source.checkpoint && (openConversation || !hadAnswered)
      ? { packed: openConversation }
      : undefined;
  let open: { question: OpenQuestion; isOwn: boolean } | undefined;

  async function askAnew(question: Question, options: AskOptions): Promise<string> {
    const [agent, earlier] = await allEnded([chooseAgent(run, plan, options), conversation]);
    // No model is asked until the run's progress is stored, which proves that the lease is held.
    await allEnded([passBreaker(run, agent), log.flush()]);
    await (conversation ? resetHome(workspace) : countDailyRun(run));
    await log.add({
      type: 'system',
      event: 'cli_started',
      data: { cli: agent.cli.adapter.name, iteration: `${task.iteration}` },
    });

    const replyTo = options.isReply ? { packed: earlier ?? null } : undefined;
    const history = { plan, guidance, exchanges, replyTo };
    const added = conversation ? undefined : task.retry?.prompt;
    const asking = {
      question: new OpenQuestion(run, agent, interrupted),
      isOwn: !conversation || Boolean(replyTo),
    };
    [open, interrupted] = [asking, undefined];
    const answer = await deps.tracer.span('agent', run.traceparent, () =>
      asking.question.ask(question, added ? retryPrompt({ prompt: added }) : '', (request) =>
        planOpening(run, history, request),
      ),
    );
    open = undefined;
    if (asking.isOwn) conversation = pack(run, agent);
    return answer;
  }

  return {
    async ask(question, options = {}) {
      const answer = laterAnswers[answers.length] ?? (await askAnew(question, options));
      if (!options.isMoreToCome) run.control.protectAnswer(answer);
      answers.push(answer);
      exchanges.push({ prompt: question.prompt, result: answer });
      return answer;
    },
    async getConversation() {
      const unfinished = open?.isOwn ? await open.question.getConversation() : null;
      return unfinished ?? (await conversation) ?? null;
    },
    async getProgress() {
      // The three are read in one step, because an answer may arrive while the last is being packed.
      const [given, own, unanswered] = [[...answers], conversation, open?.question];
      return {
        answers: given.length < laterAnswers.length ? laterAnswers : given,
        openConversation: (await unanswered?.getConversation()) ?? interrupted?.packed ?? null,
        conversation: own ? await own : source.snapshot.conversation,
      };
    },
  };
}
