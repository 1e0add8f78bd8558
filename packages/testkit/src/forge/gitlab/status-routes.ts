import { z } from 'zod';
import { sendPage } from '../forge-middleware.ts';
import { Refusal } from '../forge-state.ts';
import type { GitLabRoutes } from './gitlab-router.ts';

const Status = z.strictObject({
  state: z.enum(['pending', 'running', 'success', 'failed', 'canceled', 'skipped']),
  name: z.string().default('default'),
  ref: z.string().max(255).optional(),
  target_url: z.url().max(255).optional(),
  pipeline_id: z.number().optional(),
  description: z.string().max(255).default(''),
});

export const gitLabStatusRoutes: GitLabRoutes = {
  'GET /projects/:id/repository/branches/:branch': ({ request, response, repo }) => {
    const branch = repo.findBranch(String(request.params.branch));
    if (!branch) throw new Refusal(404, { message: '404 Branch Not Found' });
    response.json(branch);
  },
  'GET /projects/:id/repository/commits/:sha/statuses': ({ request, response, repo }) => {
    const requested = repo.statuses.filter(
      ({ commit, context }) => commit === request.params.sha && context === request.query.name,
    );
    const latest = [...new Map(requested.map((status) => [status.ref, status])).values()];
    const shown = latest.map(({ state, ref, pipelineId }) => ({
      status: state === 'failure' ? 'failed' : state,
      ref,
      pipeline_id: pipelineId,
    }));
    sendPage(request, response, shown, 20);
  },

  'POST /projects/:id/statuses/:sha': ({ state: forge, request, response, repo, user }) => {
    if (!user.canWrite) throw new Refusal(403, { message: '403 Forbidden' });
    const {
      state,
      name: context,
      ref: requestedRef,
      target_url: url,
      description,
      pipeline_id: pipelineId,
    } = Status.parse({ ...request.query, ...request.body });
    const commit = String(request.params.sha);
    if (repo.findCommit(commit) !== commit)
      throw new Refusal(404, { message: '404 Commit Not Found' });
    const ref =
      requestedRef ??
      repo.git('branch', '--format=%(refname:short)', '--contains', commit).split('\n')[0];
    if (!ref) throw new Refusal(404, { message: '404 References for commit Not Found' });
    // GitLab accepts any ref, and then shows the commit among that branch's pipelines.
    const owners = repo.pulls.filter(({ versions }) =>
      versions.some(({ head }) => head === commit),
    );
    if (
      ref !== commit &&
      owners.length > 0 &&
      owners.every((pull) => pull.details.isFork && pull.ref !== ref)
    )
      forge.violations.push(`a fork's commit got a status on ${ref}`);

    const last = repo.statuses.findLast(
      (other) => other.commit === commit && other.context === context && other.ref === ref,
    );
    if (state === 'pending' && last?.state === 'pending')
      throw new Refusal(400, { message: 'Cannot transition status via :enqueue from :pending' });
    repo.statuses.push({
      pipelineId,
      url,
      commit,
      context,
      ref,
      description,
      state: state === 'failed' ? 'failure' : state,
    });
    response.status(201).json({ sha: commit, ref, name: context, status: state, description });
  },
};
