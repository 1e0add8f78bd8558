import { CodeForgeError, loadPrompt, type Config } from '@codeforge/runtime';
import type { TaskRow } from '@codeforge/store';
import { takeSnapshot, type Workspace } from '@codeforge/workspace';
import { headline } from '../headline.ts';
import type { Assignment } from './assignment.ts';
import type { Source } from './fetch-source.ts';
import { changeReview, repositoryReview, type Reviewer } from './review-assignments.ts';

const planPrompt = loadPrompt<'request'>(new URL('../../prompts/plan.md', import.meta.url));
const withFindings = loadPrompt<'request' | 'review'>(
  new URL('../../prompts/with-findings.md', import.meta.url),
);

export interface Setting extends Source {
  task: TaskRow;
  workspace: Workspace;
  reviewer: Reviewer;
}

/** A review runs in a conversation of its own, so "fix what the review found" needs the findings. */
function followUpPrompt({ task, snapshot }: Setting, request: string): string {
  const { reviewResult, reviewedChange, reviewer } = task;
  const isFresh = reviewer && reviewedChange?.headCommit === snapshot.headCommit;
  if (!isFresh || !reviewResult?.issues.length) return request;
  const { summary, issues } = reviewResult;
  return withFindings({ request, review: JSON.stringify({ summary, issues }, null, 2) });
}

function change({ task, workspace, snapshot }: Setting, prompt: string, maxMb: number): Assignment {
  const message = headline(task.currentPrompt ?? task.prompt);
  return {
    question: { prompt, access: 'write' },
    conclude: async () => ({ work: await takeSnapshot(workspace, snapshot, { message, maxMb }) }),
  };
}

function readOnly(prompt: string): Assignment {
  return {
    question: { prompt, access: 'read' },
    async conclude(answer) {
      if (answer.trim() === '')
        throw new CodeForgeError('run_failed', "the agent's answer was empty; try again");
      return {};
    },
  };
}

export async function chooseAssignment(
  setting: Setting,
  limits: Config['tasks'],
): Promise<Assignment> {
  const { task, snapshot, pull } = setting;
  const hasDiff = snapshot.baseCommit !== snapshot.headCommit;
  if (task.status === 'reviewing') {
    const asked = [task.prompt, task.currentPrompt ?? []].flat().join('\n\n');
    if (task.type === 'review' && !hasDiff) return repositoryReview(setting, task.prompt);
    return changeReview(setting, {
      request: 'Review the change, which an agent made.',
      description: asked,
    });
  }
  const prompt =
    task.currentPrompt === null ? task.prompt : followUpPrompt(setting, task.currentPrompt);
  if (task.type === 'code') return change(setting, prompt, limits.max_snapshot_mb);
  if (task.currentPrompt !== null) return readOnly(prompt);
  if (task.type === 'plan') return readOnly(planPrompt({ request: prompt }));
  if (hasDiff)
    return changeReview(setting, {
      request: prompt,
      description: pull ? `${pull.title}\n\n${pull.description}` : '',
    });
  if (task.type === 'review') return repositoryReview(setting, prompt);
  throw new CodeForgeError(
    'run_failed',
    `there is nothing to review: ${snapshot.baseBranch} already holds the pull request's commits`,
  );
}
