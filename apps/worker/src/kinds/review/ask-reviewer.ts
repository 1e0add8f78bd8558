import type { Ask } from '@codeforge/review';
import type { AgentChoice, RunContext } from '../../run/run.ts';

/** An answer may be unreadable and asked for again, so the caller says when it has the last one. */
export function askReviewer({ agent }: RunContext, choice?: AgentChoice): Ask {
  return (prompt, outputSchema, options) =>
    agent.ask(
      { prompt, access: 'read', outputSchema },
      { ...choice, ...options, isMoreToCome: true },
    );
}
