import { z } from 'zod';
import { FakePull, type PullOptions } from '../fake-repo.ts';
import { sendPage } from '../forge-middleware.ts';
import { Refusal, type ForgeState } from '../forge-state.ts';
import { USERS } from '../users.ts';
import type { GitLabRoutes } from './gitlab-router.ts';
import { findQuickActions } from './quick-actions.ts';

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
    updated_at: pull.lastActivity.toISOString(),
    author: { id: author.id, username: author.login },
    source_branch: headBranch,
    target_branch: baseBranch,
    source_project_id: isFork ? 2 : 1,
    target_project_id: 1,
    head_pipeline: pull.pipeline ? { ...pull.pipeline, project_id: 1 } : null,
    sha: version?.head ?? null,
    diff_refs: version
      ? { base_sha: version.base, start_sha: version.start, head_sha: version.head }
      : null,
  };
}

const Edit = z.strictObject({
  target_branch: z.string(),
  title: z.string().max(255),
  description: z.string().default(''),
});

/** GitLab runs quick actions in a description, just as it does in a note. */
function readEdit(
  state: ForgeState,
  { target_branch, title, description }: z.infer<typeof Edit>,
): PullOptions {
  state.violations.push(
    ...findQuickActions(description).map((line) => `a quick action ran: ${line}`),
  );
  const plain = title.replace(/^draft:\s*/i, '');
  return { baseBranch: target_branch, title: plain, description, isDraft: plain !== title };
}

export const mergeRequestRoutes: GitLabRoutes = {
  'POST /projects/:id/merge_requests': ({ state, request, response, repo, user }) => {
    const { source_branch: headBranch, ...edit } = Edit.extend({ source_branch: z.string() }).parse(
      request.body,
    );
    const head = repo.findCommit(`refs/heads/${headBranch}`);
    const open = repo.findOpenPull(headBranch);
    if (!head) throw new Refusal(400, { message: { source_branch: ['does not exist'] } });
    if (open)
      throw new Refusal(409, {
        message: [
          `Another open merge request already exists for this source branch: !${open.number}`,
        ],
      });
    const pull = new FakePull(repo, { ...readEdit(state, edit), headBranch, author: user });
    pull.moveTo(head);
    response.status(201).json(presentMergeRequest(state, pull));
  },

  'GET /projects/:id/merge_requests': ({ state, request, response, repo }) => {
    const query = z.record(z.string(), z.string()).parse({ ...request.query });
    const pulls = repo
      .listOpenPulls(query.target_branch, query.order_by === 'updated_at' && query.sort === 'asc')
      .filter(({ details }) => details.headBranch === (query.source_branch ?? details.headBranch));
    sendPage(
      request,
      response,
      pulls.map((pull) => presentMergeRequest(state, pull)),
      20,
    );
  },

  'PUT /projects/:id/merge_requests/:iid': ({ state, request, response, pull }) => {
    Object.assign(pull.details, readEdit(state, Edit.parse(request.body)));
    response.json(presentMergeRequest(state, pull));
  },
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
