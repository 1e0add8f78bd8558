import { randomBytes } from 'node:crypto';
import type { Finding, RememberedFinding } from '@codeforge/contract';
import { loadPrompt, truncate } from '@codeforge/runtime';
import type { PresentedDiff } from './diff/present-diff.ts';
import type { Scope } from './memory/choose-scope.ts';

const MAX_DESCRIPTION_CHARACTERS = 20_000;
/** The first round has checked the description, so later rounds need only its start. */
const MAX_REPEATED_DESCRIPTION_CHARACTERS = 1500;
const MAX_OMITTED_CHARACTERS = 20_000;
const MAX_GUIDANCE_CHARACTERS = 40_000;
const MAX_EARLIER_FINDINGS = 100;
const MAX_FINDING_CHARACTERS = 400;

const answerForm = loadPrompt<never>(new URL('../prompts/review-answer.md', import.meta.url))({});
const repository = loadPrompt<'request' | 'answerForm'>(
  new URL('../prompts/review-repository.md', import.meta.url),
);
const material = loadPrompt<'tag' | 'description' | 'diff' | 'omitted'>(
  new URL('../prompts/change-material.md', import.meta.url),
);
const change = loadPrompt<'request' | 'guidance' | 'material' | 'earlier' | 'answerForm'>(
  new URL('../prompts/review-change.md', import.meta.url),
);
const earlierRounds = loadPrompt<'tag' | 'findings' | 'extent'>(
  new URL('../prompts/earlier-rounds.md', import.meta.url),
);
const secondOpinion = loadPrompt<'material' | 'tag' | 'findings'>(
  new URL('../prompts/second-opinion.md', import.meta.url),
);
const question = loadPrompt<'request' | 'material'>(
  new URL('../prompts/answer-question.md', import.meta.url),
);
const fix = loadPrompt<'request' | 'tag' | 'findings'>(
  new URL('../prompts/fix-pull-request.md', import.meta.url),
);

/**
 * The change's author cannot guess the tag, and so cannot close the tags that mark their text as
 * data.
 */
const newTag = (): string => `data-${randomBytes(6).toString('hex')}`;

export interface ChangeText {
  /** The instructions from our own user. */
  request: string;
  /** The description that the change's author wrote. */
  description: string;
}

function presentChange(
  tag: string,
  description: string,
  diff: Pick<PresentedDiff, 'text' | 'omitted'>,
): string {
  const omitted = diff.omitted.map(({ path, reason }) => `${path}: ${reason}`).join('\n');
  return material({
    tag,
    description: truncate(description, MAX_DESCRIPTION_CHARACTERS),
    diff: diff.text,
    omitted: truncate(omitted, MAX_OMITTED_CHARACTERS) || 'none',
  });
}

function presentFindings(
  findings: Pick<RememberedFinding, 'id' | 'finding'>[],
  maxCharacters = MAX_FINDING_CHARACTERS,
): string {
  const lines = findings.slice(0, MAX_EARLIER_FINDINGS).map(({ id, finding }) => {
    const { severity, file, line, description } = finding;
    return `${id}. [${severity}] ${file}:${line} ${truncate(description, maxCharacters).replaceAll(/\s+/g, ' ')}`;
  });
  return lines.join('\n') || 'none';
}

export function repositoryReviewPrompt(request: string): string {
  return repository({ request, answerForm });
}

export interface ChangeToReview extends ChangeText {
  scope: Scope;
  /** The maintainers' instructions, from the base commit. */
  guidance: string[];
  open: Pick<RememberedFinding, 'id' | 'finding'>[];
}

export function changeReviewPrompt({
  request,
  description,
  scope,
  guidance,
  open,
}: ChangeToReview): string {
  const tag = newTag();
  const isIncremental = scope.kind === 'incremental';
  const extent = isIncremental ? 'only what has changed since the last review' : 'the whole change';
  const shownDescription = isIncremental
    ? truncate(description, MAX_REPEATED_DESCRIPTION_CHARACTERS)
    : description;
  return change({
    request,
    guidance: truncate(guidance.join('\n\n'), MAX_GUIDANCE_CHARACTERS) || 'None.',
    material: presentChange(tag, shownDescription, scope),
    earlier:
      isIncremental || open.length > 0
        ? earlierRounds({ tag, extent, findings: presentFindings(open) })
        : '',
    answerForm,
  });
}

/** The prompt numbers the findings from 1. */
export function secondOpinionPrompt(
  description: string,
  scope: Scope,
  findings: Finding[],
): string {
  const tag = newTag();
  const numbered = findings.map((finding, index) => ({ id: index + 1, finding }));
  return secondOpinion({
    tag,
    material: presentChange(tag, description, scope),
    findings: presentFindings(numbered, 2000),
  });
}

export function questionPrompt({ request, description }: ChangeText, diff: PresentedDiff): string {
  return question({ request, material: presentChange(newTag(), description, diff) });
}

export function fixPrompt(request: string, open: RememberedFinding[]): string {
  return fix({ request, tag: newTag(), findings: presentFindings(open, 2000) });
}
