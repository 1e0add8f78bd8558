import { presentDiff, questionPrompt } from '@codeforge/review';
import { readChange } from '@codeforge/review/git';
import { findFollowUpPrompt } from '../agent/follow-up-prompt.ts';
import type { KindDefaults, RunKind } from '../run/run-kind.ts';
import type { Answered } from '../run/run-result.ts';
import { describePull } from '../run/run-source.ts';
import type { RunContext } from '../run/run.ts';
import { requireAnswer } from './require-answer.ts';

/** Writes the prompt for `/codeforge ask`, which shows the pull request's diff. */
async function pullRequestQuestion({ deps, task, source, workspace }: RunContext): Promise<string> {
  const { files } = await readChange(workspace.git, source.snapshot);
  const diff = presentDiff(files, deps.config.code_review.max_diff_characters);
  return questionPrompt({ request: task.prompt, description: describePull(source) }, diff);
}

/** An agent answers a question about a pull request, or a follow-up to its own review. */
export function answerKind(defaults: KindDefaults): RunKind<Answered> {
  return {
    ...defaults,
    name: 'answer',
    agent: { ...defaults.agent, defaultModelFrom: 'code_review' },
    async work(context) {
      const prompt = findFollowUpPrompt(context) ?? (await pullRequestQuestion(context));
      return { status: 'answered', answer: await context.agent.ask({ prompt, access: 'read' }) };
    },
    check: async ({ task }, reply) =>
      task.iteration > 1 ? requireAnswer(reply) : { type: 'reply', reply },
  };
}
