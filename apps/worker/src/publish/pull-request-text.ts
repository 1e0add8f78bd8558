import type { FileChange, NotCarried } from '@codeforge/contract';
import { draftTitle, type ForgeTraits, type PullRequest } from '@codeforge/forge';
import {
  describeChange,
  describeVerification,
  fillTemplate,
  isOwnDescription,
  withNotCarriedSection,
  withoutNotCarriedSection,
  withVerificationSection,
  withoutVerificationSection,
  withoutQuickActions,
} from '@codeforge/review';
import { withoutMentions, type Mask } from '@codeforge/runtime';
import type { OutboxJob, TaskRow } from '@codeforge/store';
import { withoutClosingKeywords } from '@codeforge/workspace';
import { headline } from '../repositories/headline.ts';

export type CreatePrJob = Extract<OutboxJob, { kind: 'create_pr' }>;

/** The inputs that all of a task's pull requests share. */
export interface PublishContext {
  task: TaskRow;
  job: CreatePrJob;
  /** The reason why the change does not count as verified. Undefined if there is no problem. */
  verificationProblem: string | undefined;
  mask: Mask;
}

export interface PullRequestContext extends PublishContext {
  /** The name of the extra repository. Undefined for the task's main repository. */
  extraName: string | undefined;
  forgeTraits: ForgeTraits;
  /** True if someone else has pushed to the branch too. */
  hasForeignCommits: boolean;
  files: FileChange[];
  /** The commit message whose subject names the pull request, in place of the prompt. */
  commitTitle: string | undefined;
  /** The base branch's pull request template. */
  template: string | undefined;
  /** The pull request, if there is one already. */
  open: PullRequest | undefined;
}

/** A title is one line, and @-mentions nobody unless the caller supplied the title. */
function chooseTitle({ task, job, open, commitTitle, mask }: PullRequestContext): string {
  if (job.title) return mask(job.title.replaceAll(/\s+/g, ' '));
  return (
    open?.title ??
    mask(commitTitle ? headline(commitTitle) : withoutMentions(headline(task.prompt)))
  );
}

/**
 * A description that a person has edited is kept, unless the caller supplies a new one. A client's
 * description replaces the template, and a workflow's goes into it.
 */
function chooseDescription(context: PullRequestContext): string {
  const { job, forgeTraits, files, open, mask } = context;
  const makeSafe = (text: string): string =>
    mask(forgeTraits.runsQuickActions ? withoutQuickActions(text) : text);
  // A template's example, such as "Fixes #123", must not close that issue.
  const template = context.template && makeSafe(withoutClosingKeywords(context.template));
  const given = job.description && makeSafe(job.description);
  if (given) return template && job.isUnattended ? fillTemplate(template, given) : given;
  const isEdited =
    open &&
    !isOwnDescription(withoutNotCarriedSection(withoutVerificationSection(open.description)));
  return isEdited ? open.description : mask(describeChange(files, template));
}

function buildVerificationSection(context: PullRequestContext): string | undefined {
  const {
    task: { verification },
    extraName,
    verificationProblem,
    hasForeignCommits,
    mask,
  } = context;
  if (!verification) return undefined;
  const { tree } = verification.extra_repos?.find(({ name }) => name === extraName) ?? verification;
  const caveat = hasForeignCommits ? 'the branch has commits that were not checked' : undefined;
  return mask(describeVerification({ ...verification, tree }, verificationProblem ?? caveat));
}

function listNotCarried({ task, mask }: PullRequestContext): NotCarried[] {
  const files = task.changes?.not_carried ?? [];
  return files.map((file) => ({ ...file, path: mask(file.path), reason: mask(file.reason) }));
}

/** Builds the title, description and draft state of a task's pull request. */
export function writePullRequest(
  context: PullRequestContext,
): Pick<PullRequest, 'title' | 'description' | 'isDraft'> {
  const { verificationProblem, open, forgeTraits } = context;
  const title = chooseTitle(context);
  const notCarried = listNotCarried(context);
  const isDraft = verificationProblem !== undefined || notCarried.some(({ is_lost }) => is_lost);
  // An open pull request can be made a draft only through its title, and some forges need the
  // prefix to stay there.
  const needsDraftPrefix = isDraft && open && (!open.isDraft || forgeTraits.isDraftSetByTitle);
  return {
    title: needsDraftPrefix ? draftTitle(title) : title,
    description: withVerificationSection(
      withNotCarriedSection(chooseDescription(context), notCarried),
      buildVerificationSection(context),
      { usesTestingHeading: context.template !== undefined },
    ),
    isDraft,
  };
}
