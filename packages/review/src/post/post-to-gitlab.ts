import { unlessRefused, type DiffVersion, type GitLab } from '@codeforge/forge';
import { pause } from '@codeforge/runtime';
import { findMarked, isSameText } from './markers.ts';
import { postEach, type PostResult, type Poster, type DesiredReview } from './poster.ts';

const VERSION_WAITS_MS = [0, 250, 500, 1000, 2000, 2000, 4000];

/**
 * GitLab creates a push's diff version a few seconds after it sends the webhook, so this polls for
 * a limited time.
 */
async function findVersion(
  gitlab: GitLab,
  { pull, commit }: DesiredReview,
): Promise<DiffVersion | undefined> {
  for (const waitMs of VERSION_WAITS_MS) {
    await pause(waitMs);
    const versions = await unlessRefused([403, 404], gitlab.discussions.listVersions(pull.number));
    const version = versions?.find(({ head_commit_sha }) => head_commit_sha === commit);
    if (version || !versions) return version;
  }
  return undefined;
}

async function isApprovedByUs(
  gitlab: GitLab,
  iid: number,
  me: string | undefined,
): Promise<boolean> {
  return (
    (me !== undefined &&
      (await unlessRefused([403, 404], gitlab.approvals.isApprovedBy(iid, me)))) === true
  );
}

async function withdrawApproval(
  gitlab: GitLab,
  iid: number,
  me: string | undefined,
): Promise<void> {
  if (await isApprovedByUs(gitlab, iid, me)) await gitlab.approvals.unapprove(iid);
}

/**
 * The summary is a plain note. Only the commit status shows a block, because on GitLab only an
 * assigned reviewer may request changes.
 */
async function post(gitlab: GitLab, desired: DesiredReview): Promise<PostResult> {
  const {
    pull: { number },
    me,
    comments,
  } = desired;
  const [notes, version] = await Promise.all([
    gitlab.listNotes(number),
    comments.length > 0 ? findVersion(gitlab, desired) : undefined,
  ]);
  const accepted = await postEach(comments, async ({ anchor, body }) =>
    version
      ? unlessRefused([400, 422], gitlab.discussions.createOnLine(number, version, anchor, body))
      : undefined,
  );

  // The summary is posted after the comments, because it must list the findings whose comments were
  // refused.
  const text = desired.formatSummaryWith(accepted);
  const earlier = findMarked(notes, desired.summaryMarker, me);
  const summary = earlier ?? (await gitlab.createNote(number, text));
  if (earlier && !isSameText(earlier.body, text)) await gitlab.updateNote(number, earlier.id, text);

  if (desired.decision !== 'approve') await withdrawApproval(gitlab, number, me);
  else if (!(await isApprovedByUs(gitlab, number, me)))
    await unlessRefused([403, 404], gitlab.approvals.approve(number, desired.commit));
  return { url: `${desired.pull.url}#note_${summary.id}`, accepted };
}

export function gitLabPoster(gitlab: GitLab): Poster {
  return {
    post: (desired) => post(gitlab, desired),
    withdrawApproval: (iid, me) => withdrawApproval(gitlab, iid, me),
  };
}
