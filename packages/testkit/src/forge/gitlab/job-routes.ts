import { sendPage } from '../forge-middleware.ts';
import { Refusal } from '../forge-state.ts';
import type { GitLabRoutes } from './gitlab-router.ts';

const marker = (edge: string): Buffer =>
  Buffer.from(`\u001B[0Ksection_${edge}:1767323045:step_script\r\u001B[0K`);

export const jobRoutes: GitLabRoutes = {
  'GET /projects/:id/pipelines/:pipelineId/jobs': ({ request, response, repo }) => {
    const run = repo.runs.find(({ id }) => id === Number(request.params.pipelineId));
    if (!run) throw new Refusal(404, { message: '404 Not found' });
    const scopes = [
      request.query.scope ?? request.query['scope[]'] ?? ['failed', 'success'],
    ].flat();
    const jobs = run.jobs
      .map(({ id, name, hasFailed }) => ({
        id,
        name,
        status: hasFailed ? 'failed' : 'success',
        allow_failure: false,
        web_url: `${repo.webUrl}/-/jobs/${id}`,
      }))
      .filter(({ status }) => scopes.includes(status));
    sendPage(request, response, jobs.toReversed(), 20);
  },

  'GET /projects/:id/jobs/:jobId/trace': ({ request, response, repo }) => {
    const job = repo.findJob(Number(request.params.jobId));
    if (!job) throw new Refusal(404, { message: '404 Not found' });
    response
      .type('text')
      .send(Buffer.concat([marker('start'), job.log, Buffer.from('\n'), marker('end')]));
  },
};
