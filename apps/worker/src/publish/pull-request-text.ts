import type { FileChange } from '@codeforge/contract';
import { draftTitle, type ForgeTraits, type PullRequest } from '@codeforge/forge';
import {
  describeChange,
  describeVerification,
  isOwnDescription,
  withVerificationSection,
  withoutVerificationSection,
  withoutQuickActions,
} from '@codeforge/review';
import { withoutMentions, type Mask } from '@codeforge/runtime';
import type { OutboxJob, TaskRow } from '@codeforge/store';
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
  /** The pull request, if there is one already. */
  open: PullRequest | undefined;
}

/** A title is one line, and @-mentions nobody unless the caller supplied the title. */
function chooseTitle({ task, job, open, mask }: PullRequestContext): string {
  if (job.title) return mask(job.title.replaceAll(/\s+/g, ' '));
  return open?.title ?? mask(withoutMentions(headline(task.prompt)));
}

/** A description that a person has edited is kept, unless the caller supplies a new one. */
function chooseDescription({ job, forgeTraits, files, open, mask }: PullRequestContext): string {
  const given = job.description;
  if (given) return mask(forgeTraits.runsQuickActions ? withoutQuickActions(given) : given);
  const isEdited = open && !isOwnDescription(withoutVerificationSection(open.description));
  return isEdited ? open.description : mask(describeChange(files));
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

/** Builds the title, description and draft state of a task's pull request. */
export function writePullRequest(
  context: PullRequestContext,
): Pick<PullRequest, 'title' | 'description' | 'isDraft'> {
  const { verificationProblem, open, forgeTraits } = context;
  const title = chooseTitle(context);
  const isDraft = verificationProblem !== undefined;
  // An open pull request can be made a draft only through its title, and some forges need the
  // prefix to stay there.
  const needsDraftPrefix = isDraft && open && (!open.isDraft || forgeTraits.isDraftSetByTitle);
  return {
    title: needsDraftPrefix ? draftTitle(title) : title,
    description: withVerificationSection(
      chooseDescription(context),
      buildVerificationSection(context),
    ),
    isDraft,
  };
}
