import { CodeForgeError } from '@codeforge/runtime';
import type { AgentPlan, KindDefaults, RunKind } from '../../run/run-kind.ts';
import type { RunResult } from '../../run/run-result.ts';
import { describePull, hasDiff } from '../../run/run-source.ts';
import type { RunContext } from '../../run/run.ts';
import { reviewDiff } from './review-diff.ts';
import { reviewRepository } from './review-repository.ts';

interface ReviewOptions {
  /** If true, a run without a diff reviews the whole repository. */
  mayReviewRepository: boolean;
}

/** Counts parse failures in the metrics. The review library has already validated the findings. */
async function countUnreadable({ deps }: RunContext, result: RunResult): Promise<RunResult> {
  const isUnreadable =
    (result.type === 'diff_review' && result.reviewed.round.review.parse_failed) ||
    (result.type === 'repository_review' && result.review.parse_failed);
  if (isUnreadable) deps.metrics.parseFailures.inc();
  return result;
}

/** An agent reviews a pull request, another task's changes, or a whole repository. */
export function reviewKind(
  defaults: KindDefaults,
  { mayReviewRepository, isPosted }: ReviewOptions & { isPosted: boolean },
): RunKind<RunResult> {
  // An API caller chooses the agent. A webhook cannot, so the repository's policy chooses.
  const isChosenByPolicy = defaults.isFromForge && isPosted;
  return {
    ...defaults,
    name: 'review',
    readsDiff: true,
    agent: { ...defaults.agent, defaultModelFrom: 'code_review', isChosenByPolicy },
    leaves: isPosted ? 'posted_review' : 'iteration',
    async work(context) {
      const { task, source } = context;
      if (hasDiff(source.snapshot))
        return reviewDiff(context, { request: task.prompt, description: describePull(source) });
      if (mayReviewRepository) return reviewRepository(context);
      throw new CodeForgeError(
        'run_failed',
        `there is nothing to review: ${source.snapshot.baseBranch} already holds the pull request's commits`,
      );
    },
    check: countUnreadable,
  };
}

/** An agent reviews a finished task's own changes, in a new conversation and without its instructions. */
export function followUpReviewKind(
  defaults: KindDefaults,
  { mayReviewRepository, reviewer }: ReviewOptions & Required<Pick<AgentPlan, 'reviewer'>>,
): RunKind<RunResult> {
  return {
    ...defaults,
    name: 'review',
    readsDiff: true,
    source: { from: 'snapshot', followsBranch: false },
    agent: {
      ...defaults.agent,
      reviewer,
      defaultModelFrom: 'code_review',
      instructions: undefined,
      conversation: { resumes: 'none' },
    },
    leaves: 'review_only',
    work(context) {
      const { task, source } = context;
      if (mayReviewRepository && !hasDiff(source.snapshot)) return reviewRepository(context);
      const description = [task.prompt, task.currentPrompt ?? []].flat().join('\n\n');
      return reviewDiff(context, {
        request: 'Review the change, which an agent made.',
        description,
      });
    },
    check: countUnreadable,
  };
}
