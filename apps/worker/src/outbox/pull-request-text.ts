import { findVerificationFault, type FileChange } from '@codeforge/contract';
import { draftTitle, type Forge, type PullRequest } from '@codeforge/forge';
import {
  describeChange,
  describeVerification,
  isOwnDescription,
  withEvidence,
  withoutEvidence,
  withoutQuickActions,
} from '@codeforge/review';
import { withoutMentions, type Mask } from '@codeforge/runtime';
import type { Errand, TaskRow } from '@codeforge/store';
import { headline } from '../headline.ts';

export type Order = Extract<Errand, { kind: 'create_pr' }>;

export interface Publication {
  task: TaskRow;
  order: Order;
  forgeType: Forge['type'];
  headCommit: string;
  /** Another than the task's own commit where people have pushed too. */
  branchTip: string;
  files: FileChange[];
  /** The pull request, if there is one already. */
  open: PullRequest | undefined;
  mask: Mask;
}

/** A title is one line, and names nobody unless the caller wrote it so. */
function chooseTitle({ task, order, open, mask }: Publication): string {
  if (order.title) return mask(order.title.replaceAll(/\s+/g, ' '));
  return open?.title ?? mask(withoutMentions(headline(task.prompt)));
}

/** What a person has edited stays, unless the caller gives another. */
function chooseDescription({ order, forgeType, files, open, mask }: Publication): string {
  const given = order.description;
  if (given) return mask(forgeType === 'gitlab' ? withoutQuickActions(given) : given);
  const isEdited = open && !isOwnDescription(withoutEvidence(open.description));
  return isEdited ? open.description : mask(describeChange(files));
}

/** What a task's pull request is to say. */
export function writePullRequest(
  publication: Publication,
): Pick<PullRequest, 'title' | 'description' | 'isDraft'> {
  const { task, headCommit, open, mask } = publication;
  const fault = findVerificationFault(task.verification, headCommit);
  const evidence = task.verification
    ? mask(
        describeVerification(
          task.verification,
          fault ??
            (publication.branchTip === headCommit
              ? undefined
              : 'the branch has commits that were not checked'),
        ),
      )
    : undefined;
  const title = chooseTitle(publication);
  const isDraft = fault !== undefined;
  // Only its title can mark one that is open already. To GitLab, that is all a draft is.
  const needsMark = isDraft && open && (!open.isDraft || publication.forgeType === 'gitlab');
  return {
    title: needsMark ? draftTitle(title) : title,
    description: withEvidence(chooseDescription(publication), evidence),
    isDraft,
  };
}
