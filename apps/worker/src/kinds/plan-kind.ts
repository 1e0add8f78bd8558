import { loadPrompt } from '@codeforge/runtime';
import { askForOutput } from '../agent/ask-for-output.ts';
import { findFollowUpPrompt } from '../agent/follow-up-prompt.ts';
import type { KindDefaults, RunKind } from '../run/run-kind.ts';
import type { Reply } from '../run/run-result.ts';
import type { RunContext } from '../run/run.ts';
import { requireAnswer } from './require-answer.ts';

const planPrompt = loadPrompt<'request'>(new URL('../../prompts/plan.md', import.meta.url));

function firstPrompt({ task }: RunContext): string {
  // An output schema defines the answer's format, so the built-in plan template is left out.
  return task.config.output_schema ? task.prompt : planPrompt({ request: task.prompt });
}

/** An agent reads the repository and answers with a plan, or with data that fits a schema. */
export function planKind(defaults: KindDefaults): RunKind<Reply> {
  return {
    ...defaults,
    name: 'plan',
    settingsFrom: 'base',
    agent: { ...defaults.agent, readsNotes: true },
    work(context) {
      const prompt = findFollowUpPrompt(context) ?? firstPrompt(context);
      return askForOutput(context, { prompt, access: 'read' });
    },
    check: async (_, reply) => requireAnswer(reply),
  };
}
