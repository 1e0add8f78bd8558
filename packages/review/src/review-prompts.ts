import { randomBytes } from 'node:crypto';
import { loadPrompt, truncate } from '@codeforge/runtime';
import type { PresentedDiff } from './diff/present-diff.ts';

const MAX_DESCRIPTION_CHARACTERS = 20_000;
const MAX_OMITTED_CHARACTERS = 20_000;

const answerForm = loadPrompt<never>(new URL('../prompts/review-answer.md', import.meta.url))({});
const repositoryTemplate = loadPrompt<'request' | 'answerForm'>(
  new URL('../prompts/review-repository.md', import.meta.url),
);
const changeTemplate = loadPrompt<
  'request' | 'tag' | 'description' | 'diff' | 'omitted' | 'answerForm'
>(new URL('../prompts/review-change.md', import.meta.url));

export function repositoryReviewPrompt(request: string): string {
  return repositoryTemplate({ request, answerForm });
}

export interface ChangeToReview {
  /** What our own user asked for. */
  request: string;
  /** What the change's author says of it. */
  description: string;
  diff: PresentedDiff;
}

export function changeReviewPrompt({ request, description, diff }: ChangeToReview): string {
  const omitted = diff.omitted.map(({ path, reason }) => `${path}: ${reason}`).join('\n');
  return changeTemplate({
    request,
    // The author cannot guess it, and so cannot close the tags that mark their text as data.
    tag: `data-${randomBytes(6).toString('hex')}`,
    description: truncate(description, MAX_DESCRIPTION_CHARACTERS),
    diff: diff.text,
    omitted: truncate(omitted, MAX_OMITTED_CHARACTERS) || 'none',
    answerForm,
  });
}
