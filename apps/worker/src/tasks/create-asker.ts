import { CodeForgeError, loadPrompt, nameSetting } from '@codeforge/runtime';
import { findSnapshot, listIterations, takeRun } from '@codeforge/store';
import { resetHome } from '@codeforge/workspace';
import { askAgent, chooseAgent, type Agent, type Question } from './ask-agent.ts';
import type { Setting } from './assignment.ts';
import { briefAgent } from './brief-agent.ts';
import { askFollowUp, saveConversation, type Exchange } from './converse.ts';

const continuedPrompt = loadPrompt<'request'>(
  new URL('../../prompts/continued.md', import.meta.url),
);

export type Asker = Pick<Setting, 'ask' | 'conversation'>;

async function requireRunLeft({
  deps: { store, config },
  run: { task },
}: Omit<Setting, keyof Asker>): Promise<void> {
  const max = config.code_review.max_runs_per_day;
  const isCounted = task.origin === 'forge' && task.iteration === 1 && task.runUsage === null;
  if (!isCounted || !task.pullId || (await takeRun(store.db, task.pullId, max))) return;
  const message = `this pull request has had its ${max} runs for today; try tomorrow, or raise ${nameSetting('code_review.max_runs_per_day')}`;
  throw new CodeForgeError('rate_limited', message);
}

/** Starts the agents of one run: usually one, none for a patch that was read before, two for a second opinion. */
export function createAsker(setting: Omit<Setting, keyof Asker>): Asker {
  const { deps, run, source, workspace } = setting;
  const { task, log } = run;
  const { db } = deps.store;
  const { unchecked } = source;
  const exchanges: Exchange[] = unchecked
    ? [{ prompt: task.currentPrompt ?? task.prompt, result: unchecked.answer }]
    : [];
  let conversation = unchecked && source.snapshot.conversation;

  function carryOn(agent: Agent, question: Question, from: Buffer | null): Promise<string> {
    return askFollowUp(deps, run, agent, workspace, question, {
      conversation: from,
      listExchanges: async () => [...(await listIterations(db, task.id)), ...exchanges],
      brief: (recap) => briefAgent(setting, recap),
    });
  }

  async function begin(agent: Agent, question: Question): Promise<string> {
    const isReview = task.status === 'reviewing';
    if (task.iteration > 1 && !isReview)
      return carryOn(agent, question, source.snapshot.conversation);
    const prompt = await briefAgent(setting, question.prompt);
    const earlierId = isReview ? undefined : task.config.continue_task_id;
    if (!earlierId) return askAgent(deps, run, agent, workspace, { ...question, prompt });
    const continued = { ...question, prompt: continuedPrompt({ request: prompt }) };
    return askFollowUp(deps, run, agent, workspace, continued, {
      conversation: (await findSnapshot(db, earlierId))?.conversation ?? null,
      listExchanges: () => listIterations(db, earlierId),
    });
  }

  return {
    conversation: () => conversation ?? null,
    async ask(question, options = {}) {
      const agent = await chooseAgent(deps, task, options);
      await (conversation === undefined ? requireRunLeft(setting) : resetHome(workspace));
      await log.add({
        type: 'system',
        event: 'cli_started',
        data: { cli: agent.cli.adapter.name, iteration: `${task.iteration}` },
      });
      const answer = await deps.tracer.span('agent', run.traceparent, () =>
        options.isReply ? carryOn(agent, question, conversation ?? null) : begin(agent, question),
      );
      if (!options.isMoreToCome) run.onAnswer(answer);
      exchanges.push({ prompt: question.prompt, result: answer });
      if (conversation === undefined || options.isReply)
        conversation = await saveConversation(agent, workspace);
      return answer;
    },
  };
}
