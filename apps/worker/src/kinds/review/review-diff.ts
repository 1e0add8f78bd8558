import type { ReviewMemory } from '@codeforge/contract';
import { NO_MEMORY, reviewChange, type ChangeText, type ReviewRequest } from '@codeforge/review';
import { readEffectivePolicy, readChange, readGuides } from '@codeforge/review/git';
import { CodeForgeError } from '@codeforge/runtime';
import { getPull } from '@codeforge/store';
import { throwIfTrouble } from '../../core/worker-health.ts';
import type { RunResult } from '../../run/run-result.ts';
import { trustedCommitOf } from '../../run/run-source.ts';
import type { AgentChoice, RunContext } from '../../run/run.ts';
import { askReviewer } from './ask-reviewer.ts';
import { signReview } from './sign-review.ts';

/** Only a review that is to be posted builds on its pull request's earlier rounds. */
async function readMemory({ deps, task, kind }: RunContext): Promise<ReviewMemory> {
  if (kind.leaves !== 'posted_review' || !task.pullId) return NO_MEMORY;
  return (await getPull(deps.store.db, task.pullId)).memory ?? NO_MEMORY;
}

/** The policy's time limit applies to a review task whose request set none. */
function applyTimeLimit(
  { deps, task, kind, log, control }: RunContext,
  wanted: number | undefined,
): void {
  if (!wanted || kind.leaves === 'review_only' || !task.openSettings?.includes('timeout_seconds'))
    return;
  const timeout_seconds = Math.min(wanted, deps.config.tasks.max_timeout_seconds);
  log.change({ set: { config: { ...task.config, timeout_seconds } } });
  control.setTimeLimit(timeout_seconds);
}

/** A second opinion that fails gives no answer, so that the first review still stands. */
function askForSecondOpinion(
  { deps, task, agent, signal }: RunContext,
  choice: AgentChoice,
): ReviewRequest['askSecond'] {
  return (prompt, outputSchema) =>
    agent.ask({ prompt, access: 'read', outputSchema }, choice).catch(async (error: unknown) => {
      if (signal.aborted || !(error instanceof CodeForgeError)) throw error;
      await throwIfTrouble(deps.health, error, task.id);
      return undefined;
    });
}

/** Reviews the difference between the source's base and its head, under the repository's policy. */
export async function reviewDiff(context: RunContext, text: ChangeText): Promise<RunResult> {
  const { deps, task, kind, source, workspace } = context;
  const { mirror, snapshot } = source;
  const limits = deps.config.code_review;
  const memory = await readMemory(context);
  const policyCommit = trustedCommitOf(source);
  const [{ policy, notes }, change] = await Promise.all([
    readEffectivePolicy(mirror.git, policyCommit, limits),
    readChange(workspace.git, snapshot, {
      diff: context.diff,
      last: memory.latest,
      filesGit: snapshot.bundle ? workspace.git : mirror.git,
    }),
  ]);

  applyTimeLimit(context, policy.timeoutSeconds);
  const first = kind.agent?.isChosenByPolicy ? { cli: policy.cli, model: policy.model } : undefined;
  const second =
    policy.secondOpinion ?? (limits.second_opinion_cli && { cli: limits.second_opinion_cli });
  const reviewed = await reviewChange({
    change: { ...change, ...text },
    memory,
    isFull: !task.config.incremental,
    policy,
    budgetCharacters: limits.max_diff_characters,
    readGuides: (paths) => readGuides(mirror.git, policyCommit, paths),
    ask: askReviewer(context, first),
    onAnswered: second ? undefined : context.control.protectAnswer,
    askSecond: second
      ? askForSecondOpinion(context, { ...second, cli: second.cli ?? first?.cli })
      : undefined,
    sign: () => signReview(context, first),
  });
  reviewed.round.notes.unshift(...notes);
  return { type: 'diff_review', reviewed };
}
