import { unlessRefused, type DiffVersion, type GitLab } from '@codeforge/forge';
import { pause } from '@codeforge/runtime';
import { findMarked, isSameText } from './markers.ts';
import { postEach, type Posted, type Poster, type Posting } from './posting.ts';

const VERSION_WAITS_MS = [0, 250, 500, 1000, 2000, 2000, 4000];

/** GitLab makes a push's diff some seconds after its webhook, so that is waited for, within a bound. */
async function findVersion(
  gitlab: GitLab,
  { pull, commit }: Posting,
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

/** The summary is a plain note. A block is the commit status alone, as only a reviewer may request changes. */
async function post(gitlab: GitLab, posting: Posting): Promise<Posted> {
  const {
    pull: { number },
    me,
    comments,
  } = posting;
  const [notes, version] = await Promise.all([
    gitlab.listNotes(number),
    comments.length > 0 ? findVersion(gitlab, posting) : undefined,
  ]);
  const taken = await postEach(comments, async ({ anchor, body }) =>
    version
      ? unlessRefused([400, 422], gitlab.discussions.createOnLine(number, version, anchor, body))
      : undefined,
  );

  // The summary goes after the comments, as it must list whichever were refused.
  const text = posting.summaryWith(taken);
  const earlier = findMarked(notes, posting.summaryMarker, me);
  const summary = earlier ?? (await gitlab.createNote(number, text));
  if (earlier && !isSameText(earlier.body, text)) await gitlab.updateNote(number, earlier.id, text);

  if (posting.stance !== 'approve') await withdrawApproval(gitlab, number, me);
  else if (!(await isApprovedByUs(gitlab, number, me)))
    await unlessRefused([403, 404], gitlab.approvals.approve(number, posting.commit));
  return { url: `${posting.pull.url}#note_${summary.id}`, taken };
}

export function gitLabPoster(gitlab: GitLab): Poster {
  return {
    post: (posting) => post(gitlab, posting),
    withdrawApproval: (iid, me) => withdrawApproval(gitlab, iid, me),
  };
}
