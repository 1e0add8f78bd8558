import type { ReviewResult } from '@codeforge/contract';
import { cliOf } from '../../agent/choose-agent.ts';
import type { AgentChoice, Run } from '../../run/run.ts';

/** Says which CLI and model gave a review, and how long the run has taken. */
export function signReview(
  run: Run,
  choice?: AgentChoice,
): Pick<ReviewResult, 'reviewed_by' | 'duration_seconds'> {
  const { model, elapsedSeconds } = run.meter;
  return {
    reviewed_by: model ? `${choice?.cli ?? cliOf(run)}:${model}` : '',
    duration_seconds: Number(elapsedSeconds.toFixed(1)),
  };
}
