import { NO_MEMORY, fixPrompt, openFindings } from '@codeforge/review';
import { CodeForgeError, loadPrompt } from '@codeforge/runtime';
import { getPull } from '@codeforge/store';
import { takeSnapshot } from '@codeforge/workspace';
import { doCommand } from '../commands/do-command.ts';
import { headline } from '../headline.ts';
import { answerQuestion, reviewDiff, reviewRepository } from '../reviews/review-assignments.ts';
import type { Conclusion, Setting } from './assignment.ts';

const planPrompt = loadPrompt<'request'>(new URL('../../prompts/plan.md', import.meta.url));
const withFindings = loadPrompt<'request' | 'review'>(
  new URL('../../prompts/with-findings.md', import.meta.url),
);

/** A review runs in a conversation of its own, so "fix what the review found" needs the findings. */
async function promptFor({ parts, run: { task }, source }: Setting): Promise<string> {
  const { currentPrompt: request, reviewResult, reviewedChange, reviewer } = task;
  if (request === null) {
    if (task.command !== 'fix' || !task.pullId) return task.prompt;
    const { memory } = await getPull(parts.store.db, task.pullId);
    return fixPrompt(task.prompt, openFindings(memory ?? NO_MEMORY));
  }
  const isFresh = reviewer && reviewedChange?.headCommit === source.snapshot.headCommit;
  if (!isFresh || !reviewResult?.issues.length) return request;
  const { summary, issues } = reviewResult;
  return withFindings({ request, review: JSON.stringify({ summary, issues }, null, 2) });
}

async function change(
  { parts, run: { task }, source, workspace, ask }: Setting,
  prompt: string,
): Promise<Conclusion> {
  const end = await ask({ prompt, access: 'write' }).then(
    (answer) => ({ answer }),
    (error: unknown) => {
      // A follow-up's half-done work would replace a whole iteration's.
      const isPaidFor = error instanceof CodeForgeError && error.code === 'over_budget';
      if (isPaidFor && task.iteration === 1) return { answer: '', failure: error.message };
      throw error;
    },
  );
  const rules = {
    message: headline(task.currentPrompt ?? task.prompt),
    maxMb: parts.config.tasks.max_snapshot_mb,
  };
  return { ...end, work: await takeSnapshot(workspace, source.snapshot, rules) };
}

async function readOnly({ ask }: Setting, prompt: string): Promise<Conclusion> {
  const answer = await ask({ prompt, access: 'read' });
  if (answer.trim() === '')
    throw new CodeForgeError('run_failed', "the agent's answer was empty; try again");
  return { answer };
}

/** Does whatever the task's type and status call for. */
export async function doAssignment(setting: Setting): Promise<Conclusion> {
  const { task } = setting.run;
  const { snapshot, pull } = setting.source;
  const hasDiff = snapshot.baseCommit !== snapshot.headCommit;
  if (task.status === 'reviewing') {
    if (task.type === 'review' && !hasDiff) return reviewRepository(setting, task.prompt);
    const description = [task.prompt, task.currentPrompt ?? []].flat().join('\n\n');
    return reviewDiff(setting, { request: 'Review the change, which an agent made.', description });
  }
  if (task.type === 'command') return doCommand(setting);
  const prompt = await promptFor(setting);
  if (task.type === 'code') return change(setting, prompt);
  if (task.currentPrompt !== null) return readOnly(setting, prompt);
  if (task.type === 'plan') return readOnly(setting, planPrompt({ request: prompt }));

  const text = { request: prompt, description: pull ? `${pull.title}\n\n${pull.description}` : '' };
  if (task.command === 'ask') return answerQuestion(setting, text);
  if (hasDiff) return reviewDiff(setting, text);
  if (task.type === 'review') return reviewRepository(setting, prompt);
  throw new CodeForgeError(
    'run_failed',
    `there is nothing to review: ${snapshot.baseBranch} already holds the pull request's commits`,
  );
}
