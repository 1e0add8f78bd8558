import { MergeRequests, Pipelines } from '@gitbeaker/rest';
import { z } from 'zod';
import { parseResponse } from '../accounts/parse-response.ts';
import type { Listings, OpenPull } from '../project.ts';
import { readPages } from '../read-pages.ts';
import type { GitLabOptions } from './gitlab-options.ts';

const MERGE_REQUEST_REF = /^refs\/merge-requests\/(\d+)\/\w+$/;

const Pipeline = z.object({
  id: z.number(),
  name: z.string().nullish(),
  status: z.string(),
  source: z.string().nullish(),
  ref: z.string(),
  tag: z.boolean().nullish(),
  sha: z.string(),
  web_url: z.string(),
});

const MergeRequest = z
  .object({
    iid: z.number(),
    title: z.string(),
    web_url: z.string(),
    author: z.object({ username: z.string() }).nullish(),
    source_branch: z.string(),
    source_project_id: z.number().nullish(),
    target_project_id: z.number(),
    updated_at: z.string(),
  })
  .transform((request): OpenPull => ({
    number: request.iid,
    title: request.title,
    url: request.web_url,
    author: request.author?.username ?? '',
    ownBranch:
      request.source_project_id === request.target_project_id ? request.source_branch : undefined,
    updatedAt: request.updated_at,
  }));

export function gitLabListings(options: GitLabOptions, path: string): Listings {
  const [pipelines, requests] = [new Pipelines(options), new MergeRequests(options)];
  const host = { url: options.host };

  return {
    async getCiRun(runId) {
      const { ref, tag, sha, status, web_url } = parseResponse(
        host,
        Pipeline,
        await pipelines.show(path, runId),
      );
      const run = { commit: sha, url: web_url, hasFailed: status === 'failed' };
      const iid = MERGE_REQUEST_REF.exec(ref)?.[1];
      if (!iid) return { ...run, branch: tag ? undefined : ref, isFork: false };
      const { ownBranch } = parseResponse(
        host,
        MergeRequest,
        await requests.show(path, Number(iid)),
      );
      return { ...run, branch: ownBranch, isFork: ownBranch === undefined };
    },

    async listFailedRuns(since) {
      const query = { status: 'failed', updatedAfter: since.toISOString() } as const;
      const failed = await readPages(async (page, perPage) =>
        parseResponse(
          host,
          z.array(Pipeline),
          await pipelines.all(path, { ...query, page, perPage }),
        ),
      );
      // An external pipeline holds only commit statuses, such as ours.
      return failed
        .filter(({ source }) => source !== 'external')
        .map(({ id, name, ref, web_url: url }) => ({ id, name: name ?? 'Pipeline', ref, url }));
    },

    listOpenPulls: (targetBranch) =>
      readPages(async (page, perPage) => {
        const order = { state: 'opened', orderBy: 'updated_at', sort: 'asc' } as const;
        const query = { projectId: path, ...order, targetBranch, page, perPage };
        return parseResponse(host, z.array(MergeRequest), await requests.all(query));
      }),
  };
}
