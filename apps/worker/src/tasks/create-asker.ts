import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import { takeRun } from '@codeforge/store';
import { resetHome } from '@codeforge/workspace';
import { askAgent, chooseAgent } from './ask-agent.ts';
import type { Setting } from './assignment.ts';
import { askFollowUp, saveConversation } from './converse.ts';

export interface Asker {
  ask: Setting['ask'];
  /** That of the first agent that was asked. */
  conversation(): Buffer | null;
}

async function demandRunLeft({
  parts: { store, config },
  run: { task },
}: Omit<Setting, 'ask'>): Promise<void> {
  const max = config.code_review.max_runs_per_day;
  const isCounted = task.origin === 'forge' && task.iteration === 1 && task.runUsage === null;
  if (!isCounted || !task.pullId || (await takeRun(store.db, task.pullId, max))) return;
  const message = `this pull request has had its ${max} runs for today; try tomorrow, or raise ${nameSetting('code_review.max_runs_per_day')}`;
  throw new CodeForgeError('rate_limited', message);
}

/** Starts the agents of one run: usually one, none for a patch that was read before, two for a second opinion. */
export function createAsker(setting: Omit<Setting, 'ask'>): Asker {
  const { parts, run, source, workspace } = setting;
  const { task, log } = run;
  const isFollowUp = task.iteration > 1 && task.status !== 'reviewing';
  let conversation: Buffer | null | undefined;

  return {
    conversation: () => conversation ?? null,
    async ask(question, choice) {
      const agent = await chooseAgent(parts, task, choice);
      await (conversation === undefined ? demandRunLeft(setting) : resetHome(workspace));
      await log.add({
        type: 'system',
        event: 'cli_started',
        data: { cli: agent.cli.adapter.name, iteration: `${task.iteration}` },
      });
      const answer = await parts.tracer.span('agent', run.traceparent, () =>
        isFollowUp
          ? askFollowUp(parts, run, agent, workspace, question, source.snapshot.conversation)
          : askAgent(parts, run, agent, workspace, question),
      );
      if (!choice?.isMoreToCome) run.onAnswer(answer);
      if (conversation === undefined) conversation = await saveConversation(agent, workspace);
      return answer;
    },
  };
}
