import { parseDiff, presentDiff, questionPrompt } from '@codeforge/review';
import { findFollowUpPrompt } from '../agent/follow-up-prompt.ts';
import type { KindDefaults, RunKind } from '../run/run-kind.ts';
import type { Reply } from '../run/run-result.ts';
import { describePull } from '../run/run-source.ts';
import type { RunContext } from '../run/run.ts';
import { requireAnswer } from './require-answer.ts';

/** Writes the prompt for `/codeforge ask`, which shows the pull request's diff. */
function pullRequestQuestion({ deps, task, source, diff }: RunContext): string {
  const shown = presentDiff(parseDiff(diff), deps.config.code_review.max_diff_characters);
  return questionPrompt({ request: task.prompt, description: describePull(source) }, shown);
}

/** An agent answers a question about a pull request, or a follow-up to its own review. */
export function answerKind(
  defaults: KindDefaults,
  { isFollowUp }: { isFollowUp: boolean },
): RunKind<Reply> {
  return {
    ...defaults,
    name: 'answer',
    readsDiff: !isFollowUp,
    agent: { ...defaults.agent, defaultModelFrom: 'code_review' },
    async work(context) {
      const prompt = findFollowUpPrompt(context) ?? pullRequestQuestion(context);
      return { answer: await context.agent.ask({ prompt, access: 'read' }) };
    },
    check: async (_, reply) => (isFollowUp ? requireAnswer(reply) : { type: 'reply', reply }),
  };
}
