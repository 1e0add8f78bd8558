import type { ReviewResult } from '@codeforge/contract';
import {
  NO_MEMORY,
  REVIEW_OUTPUT_SCHEMA,
  parseReview,
  presentDiff,
  questionPrompt,
  repositoryReviewPrompt,
  reviewChange,
  type ChangeText,
  type ReviewRequest,
} from '@codeforge/review';
import { readBoundPolicy, readChange, readGuides } from '@codeforge/review/git';
import { CodeForgeError } from '@codeforge/runtime';
import { getPull, isPostedReview } from '@codeforge/store';
import type { Conclusion, Setting } from '../tasks/assignment.ts';
import type { AgentChoice } from '../tasks/ask-agent.ts';
import { cliOf } from '../tasks/meter-task.ts';

function sign(
  { run: { task, meter } }: Setting,
  choice?: AgentChoice,
): Pick<ReviewResult, 'reviewed_by' | 'duration_seconds'> {
  return {
    reviewed_by: meter.model ? `${choice?.cli ?? cliOf(task)}:${meter.model}` : '',
    duration_seconds: Number(meter.elapsedSeconds.toFixed(1)),
  };
}

export async function reviewRepository(setting: Setting, request: string): Promise<Conclusion> {
  const answer = await setting.ask({
    prompt: repositoryReviewPrompt(request),
    access: 'read',
    outputSchema: REVIEW_OUTPUT_SCHEMA,
  });
  const { fixed: _fixed, issues, ...review } = parseReview(answer);
  return {
    answer,
    review: {
      ...review,
      issues: issues.map(({ repeats: _repeats, ...finding }) => finding),
      ...sign(setting),
    },
  };
}

/** A second opinion that fails costs the first nothing. */
function secondAsker({ ask, run }: Setting, choice: AgentChoice): ReviewRequest['askSecond'] {
  return (prompt, outputSchema) =>
    ask({ prompt, access: 'read', outputSchema }, choice).catch((error: unknown) => {
      if (run.signal.aborted || !(error instanceof CodeForgeError)) throw error;
      return undefined;
    });
}

export async function reviewDiff(setting: Setting, text: ChangeText): Promise<Conclusion> {
  const { deps, run, workspace, mirror, source, ask } = setting;
  const { task } = run;
  const limits = deps.config.code_review;
  const stored =
    task.pullId && isPostedReview(task) ? (await getPull(deps.store.db, task.pullId)).memory : null;
  const memory = stored ?? NO_MEMORY;
  const policyCommit = source.baseTip ?? source.snapshot.baseCommit;
  const [{ policy, notes }, change] = await Promise.all([
    readBoundPolicy(mirror.git, policyCommit, limits),
    readChange(workspace.git, source.snapshot, {
      last: memory.latest,
      filesGit: source.snapshot.bundle ? workspace.git : mirror.git,
    }),
  ]);

  // A caller of the API has made its own choice, and a forge has none.
  const first =
    task.origin === 'forge' && isPostedReview(task)
      ? { cli: policy.cli, model: policy.model }
      : undefined;
  const second =
    policy.secondOpinion ?? (limits.second_opinion_cli && { cli: limits.second_opinion_cli });
  const reviewed = await reviewChange({
    change: { ...change, ...text },
    memory,
    isFull: !task.config.incremental,
    policy,
    budgetCharacters: limits.max_diff_characters,
    readGuides: (paths) => readGuides(mirror.git, policyCommit, paths),
    ask: (prompt, outputSchema) =>
      ask({ prompt, access: 'read', outputSchema }, { ...first, isMoreToCome: Boolean(second) }),
    askSecond: second
      ? secondAsker(setting, { ...second, cli: second.cli ?? first?.cli })
      : undefined,
    sign: () => sign(setting, first),
  });
  reviewed.round.notes.unshift(...notes);
  return { answer: reviewed.answer, reviewed };
}

/** Answers `/codeforge ask`. */
export async function answerQuestion(
  { deps, workspace, source, ask }: Setting,
  text: ChangeText,
): Promise<Conclusion> {
  const { files } = await readChange(workspace.git, source.snapshot);
  const diff = presentDiff(files, deps.config.code_review.max_diff_characters);
  return { answer: await ask({ prompt: questionPrompt(text, diff), access: 'read' }) };
}
