import type { FakePull } from '../fake-repo.ts';
import { sendPage } from '../forge-middleware.ts';
import { Refusal, type ForgeState } from '../forge-state.ts';
import { USERS } from '../users.ts';
import type { GitLabRoutes } from './gitlab-router.ts';

export function presentMergeRequest(
  state: Pick<ForgeState, 'isDiffLagging'>,
  pull: FakePull,
): object {
  const { title, description, author, headBranch, baseBranch, isDraft, isFork } = pull.details;
  const version = state.isDiffLagging ? undefined : pull.versions.at(-1);
  return {
    iid: pull.number,
    web_url: pull.url,
    state: pull.state === 'open' ? 'opened' : pull.state,
    title: isDraft ? `Draft: ${title}` : title,
    description: description || null,
    draft: isDraft,
    work_in_progress: isDraft,
    author: { id: author.id, username: author.login },
    source_branch: headBranch,
    target_branch: baseBranch,
    source_project_id: isFork ? 2 : 1,
    target_project_id: 1,
    sha: version?.head ?? null,
    diff_refs: version
      ? { base_sha: version.base, start_sha: version.start, head_sha: version.head }
      : null,
  };
}

export const mergeRequestRoutes: GitLabRoutes = {
  'GET /projects/:id/merge_requests/:iid': ({ state, response, pull }) =>
    response.json(presentMergeRequest(state, pull)),

  'GET /projects/:id/merge_requests/:iid/versions': ({ state, request, response, pull }) => {
    const versions = pull.versions.map(({ base, start, head }, index) => ({
      id: index + 1,
      state: 'collected',
      base_commit_sha: base,
      start_commit_sha: start,
      head_commit_sha: head,
    }));
    sendPage(
      request,
      response,
      (state.isDiffLagging ? versions.slice(0, -1) : versions).toReversed(),
      20,
    );
  },

  'GET /projects/:id/members/all/:userId': ({ request, response, repo }) => {
    const member = USERS.find(
      ({ id, canWrite }) => canWrite && id === Number(request.params.userId),
    );
    if (!member) throw new Refusal(404, { message: '404 Not found' });
    response.json({
      id: member.id,
      username: member.login,
      access_level: 30,
      web_url: repo.webUrl,
    });
  },
};
