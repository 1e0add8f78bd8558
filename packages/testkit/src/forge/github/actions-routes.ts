import express, { type Router } from 'express';
import { z } from 'zod';
import type { FakeRun } from '../fake-run.ts';
import { sendPage } from '../forge-middleware.ts';
import { Refusal, type ForgeState } from '../forge-state.ts';
import type { GitHubRoutes } from './github-router.ts';

const SIGNATURE = 'made-up-signature';

/**
 * Formats a log as the runner stores it, with a byte order mark, a group, and a timestamp on each
 * line.
 */
function storedLog(log: Buffer): Buffer {
  const lines = ['##[group]', '##[endgroup]', ...log.toString('latin1').split('\n')];
  const stamped = lines.map((line) => `2026-01-02T03:04:05.1234567Z ${line}\n`).join('');
  return Buffer.concat([Buffer.from('\uFEFF'), Buffer.from(stamped, 'latin1')]);
}

const RunQuery = z.object({
  status: z.enum(['failure', 'timed_out', 'success']),
  created: z.string().regex(/^>=\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/),
});

const conclusionOf = ({ hasFailed }: FakeRun): string => (hasFailed ? 'failure' : 'success');

function presentRun(run: FakeRun): object {
  const { repo, id, branch, commit, isFork } = run;
  return {
    id,
    name: 'CI',
    conclusion: conclusionOf(run),
    head_branch: branch,
    head_sha: commit,
    html_url: `${repo.webUrl}/actions/runs/${id}`,
    repository: { id: 1 },
    head_repository: { id: isFork ? 2 : 1 },
  };
}

export const actionsRoutes: GitHubRoutes = {
  'GET /repos/{owner}/{repo}/actions/runs': ({ request, response, repo }) => {
    const { status, created } = RunQuery.parse(request.query);
    const runs = repo.runs
      .filter((run) => conclusionOf(run) === status && run.ranAt >= new Date(created.slice(2)))
      .map(presentRun)
      .toReversed();
    sendPage(request, response, runs, 30, (page) => ({
      total_count: runs.length,
      workflow_runs: page,
    }));
  },

  'GET /repos/{owner}/{repo}/actions/runs/{run_id}': ({ request, response, repo }) => {
    const run = repo.runs.find(({ id }) => id === Number(request.params.run_id));
    if (!run) throw new Refusal(404, { message: 'Not Found' });
    response.json(presentRun(run));
  },

  'GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs': ({ request, response, repo }) => {
    const run = repo.runs.find(({ id }) => id === Number(request.params.run_id));
    if (!run) throw new Refusal(404, { message: 'Not Found' });
    const jobs = run.jobs.map(({ id, name, hasFailed }) => ({
      id,
      name,
      status: 'completed',
      conclusion: hasFailed ? 'failure' : 'success',
      html_url: `${repo.webUrl}/actions/runs/${run.id}/job/${id}`,
    }));
    sendPage(request, response, jobs, 30, (page) => ({ total_count: jobs.length, jobs: page }));
  },

  'GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs': ({ state, request, response, repo }) => {
    const job = repo.findJob(Number(request.params.job_id));
    if (!job) throw new Refusal(404, { message: 'Not Found' });
    response.redirect(302, `${state.url}/signed-logs/${job.id}?sig=${SIGNATURE}`);
  },
};

/**
 * This router stands in for the log storage service, which is not GitHub and must never receive a
 * token.
 */
export function signedLogRouter(state: ForgeState): Router {
  return express.Router().get('/signed-logs/:id', (request, response) => {
    if (request.get('authorization')) state.violations.push('a token was sent to a signed URL');
    const job = [...state.repos.values()].flatMap(
      (repo) => repo.findJob(Number(request.params.id)) ?? [],
    )[0];
    if (!job || request.query.sig !== SIGNATURE) throw new Refusal(403, { message: 'Forbidden' });
    response.type('text').send(storedLog(job.log));
  });
}
