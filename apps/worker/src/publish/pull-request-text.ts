import type { FileChange } from '@codeforge/contract';
import { draftTitle, type ForgeTraits, type PullRequest } from '@codeforge/forge';
import {
  describeChange,
  describeVerification,
  isOwnDescription,
  withEvidence,
  withoutEvidence,
  withoutQuickActions,
} from '@codeforge/review';
import { withoutMentions, type Mask } from '@codeforge/runtime';
import type { OutboxJob, TaskRow } from '@codeforge/store';
import { headline } from '../repositories/headline.ts';

export type Order = Extract<OutboxJob, { kind: 'create_pr' }>;

/** What all of a task's pull requests have in common. */
export interface Occasion {
  task: TaskRow;
  order: Order;
  /** Why the work does not count as verified, if it does not. */
  fault: string | undefined;
  mask: Mask;
}

export interface Publication extends Occasion {
  /** Set for an extra repository. */
  extraName: string | undefined;
  forgeTraits: ForgeTraits;
  /** People have pushed to the branch too. */
  hasOthersCommits: boolean;
  files: FileChange[];
  /** The pull request, if there is one already. */
  open: PullRequest | undefined;
}

/** A title is one line, and names nobody unless the caller wrote it so. */
function chooseTitle({ task, order, open, mask }: Publication): string {
  if (order.title) return mask(order.title.replaceAll(/\s+/g, ' '));
  return open?.title ?? mask(withoutMentions(headline(task.prompt)));
}

/** What a person has edited stays, unless the caller gives another. */
function chooseDescription({ order, forgeTraits, files, open, mask }: Publication): string {
  const given = order.description;
  if (given) return mask(forgeTraits.runsQuickActions ? withoutQuickActions(given) : given);
  const isEdited = open && !isOwnDescription(withoutEvidence(open.description));
  return isEdited ? open.description : mask(describeChange(files));
}

function chooseEvidence(publication: Publication): string | undefined {
  const {
    task: { verification },
    extraName,
    fault,
    hasOthersCommits,
    mask,
  } = publication;
  if (!verification) return undefined;
  const { tree } = verification.extra_repos?.find(({ name }) => name === extraName) ?? verification;
  const caveat = hasOthersCommits ? 'the branch has commits that were not checked' : undefined;
  return mask(describeVerification({ ...verification, tree }, fault ?? caveat));
}

/** What a task's pull request is to say. */
export function writePullRequest(
  publication: Publication,
): Pick<PullRequest, 'title' | 'description' | 'isDraft'> {
  const { fault, open, forgeTraits } = publication;
  const title = chooseTitle(publication);
  const isDraft = fault !== undefined;
  // Only the title can mark an open pull request as a draft, and on some forges the mark must stay.
  const needsMark = isDraft && open && (!open.isDraft || forgeTraits.isDraftSetByTitle);
  return {
    title: needsMark ? draftTitle(title) : title,
    description: withEvidence(chooseDescription(publication), chooseEvidence(publication)),
    isDraft,
  };
}
