import { NO_MEMORY, fixPrompt, openFindings } from '@codeforge/review';
import { CodeForgeError, loadPrompt } from '@codeforge/runtime';
import { getPull } from '@codeforge/store';
import { withHooks } from '../backlogs/with-hooks.ts';
import { doCommand } from '../commands/do-command.ts';
import { askForOutput } from '../output/ask-for-output.ts';
import { answerQuestion, reviewDiff, reviewRepository } from '../reviews/review-assignments.ts';
import type { Conclusion, Setting } from './assignment.ts';
import { changeFiles } from './change-files.ts';

const planPrompt = loadPrompt<'request'>(new URL('../../prompts/plan.md', import.meta.url));
const withFindings = loadPrompt<'request' | 'review'>(
  new URL('../../prompts/with-findings.md', import.meta.url),
);

/** A review runs in a conversation of its own, so "fix what the review found" needs the findings. */
async function promptFor({ deps, run: { task }, source }: Setting): Promise<string> {
  const { currentPrompt: request, reviewResult, reviewedChange, reviewer } = task;
  if (request === null) {
    if (task.command !== 'fix' || !task.pullId) return task.prompt;
    const { memory } = await getPull(deps.store.db, task.pullId);
    return fixPrompt(task.prompt, openFindings(memory ?? NO_MEMORY));
  }
  const isFresh = reviewer && reviewedChange?.headCommit === source.snapshot.headCommit;
  if (!isFresh || !reviewResult?.issues.length) return request;
  const { summary, issues } = reviewResult;
  return withFindings({ request, review: JSON.stringify({ summary, issues }, null, 2) });
}

async function readOnly(setting: Setting, prompt: string): Promise<Conclusion> {
  const answered = await askForOutput(setting, { prompt, access: 'read' });
  if (answered.answer.trim() === '' && !answered.failure)
    throw new CodeForgeError('run_failed', "the agent's answer was empty; try again");
  return answered;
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
  if (task.type === 'code') return changeFiles(withHooks(setting), prompt);
  // A schema says what the answer is to be, in place of our own form for a plan.
  if (task.currentPrompt !== null || task.config.output_schema) return readOnly(setting, prompt);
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
