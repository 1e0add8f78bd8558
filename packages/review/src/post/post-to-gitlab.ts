import { unlessRefused, type DiffVersion, type GitLab } from '@codeforge/forge';
import { pause } from '@codeforge/runtime';
import {
  ensureEach,
  findMarked,
  markerOf,
  planComments,
  planSummary,
  type PostedReview,
  type ReviewToPost,
} from './plan-comments.ts';

const VERSION_WAITS_MS = [250, 500, 1000, 2000, 2000, 4000];

/** GitLab makes a push's diff some seconds after its webhook, so that is waited for, within a bound. */
async function findVersion(gitlab: GitLab, post: ReviewToPost): Promise<DiffVersion | undefined> {
  for (const waitMs of [0, ...VERSION_WAITS_MS]) {
    await pause(waitMs);
    const versions = await unlessRefused([403, 404], gitlab.discussions.listVersions(post.number));
    const version = versions?.find(
      ({ head_commit_sha }) => head_commit_sha === post.change.headCommit,
    );
    if (version || !versions) return version;
  }
  return undefined;
}

export async function postToGitLab(gitlab: GitLab, post: ReviewToPost): Promise<PostedReview> {
  const { discussions } = gitlab;
  const { number } = post;
  const planned = planComments(post);
  const [{ url }, threads, version] = await Promise.all([
    gitlab.getPullRequest(number),
    discussions.list(number),
    planned.length > 0 ? findVersion(gitlab, post) : undefined,
  ]);
  const notes = threads.flatMap((thread) => thread.notes);
  const earlier = findMarked(notes, markerOf(post, 'summary'));

  // The summary goes last, as it must list whatever was refused. So once it is there, all is.
  const posted = await ensureEach(planned, notes, async ({ anchor, body }) =>
    version && !earlier
      ? unlessRefused([400, 422], discussions.createOnLine(number, version, anchor, body))
      : undefined,
  );
  const summary = earlier ?? (await discussions.createNote(number, planSummary(post, posted)));
  return { url: `${url}#note_${summary.id}`, commentsPosted: posted.length };
}
