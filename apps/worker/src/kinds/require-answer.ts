import { UnusableAnswerError, type Reply, type RunResult } from '../run/run-result.ts';

/** A run that writes no file leaves only its answer, so an empty answer is a failure. */
export function requireAnswer(reply: Reply): RunResult {
  if (reply.answer.trim() === '')
    throw new UnusableAnswerError("the agent's answer was empty; try again", reply.answer);
  return { type: 'reply', reply };
}
