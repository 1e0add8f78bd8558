import { CodeForgeError } from '@codeforge/runtime';
import type { Reply, RunResult } from '../run/run-result.ts';

/** A run that writes no file leaves only its answer, so an empty answer is a failure. */
export function requireAnswer(reply: Reply): RunResult {
  if (reply.status === 'answered' && reply.answer.trim() === '')
    throw new CodeForgeError('run_failed', "the agent's answer was empty; try again");
  return { type: 'reply', reply };
}
