import type { Octokit } from 'octokit';
import type { FailedRun, Listings } from '../project.ts';
import { readPages } from '../read-pages.ts';

const FAILURES = ['failure', 'timed_out'] as const;

export function gitHubListings(octokit: Octokit, repo: { owner: string; repo: string }): Listings {
  const { actions, pulls } = octokit.rest;

  function listRuns(status: (typeof FAILURES)[number], since: Date): Promise<FailedRun[]> {
    const created = `>=${since.toISOString().replace(/\.\d+/, '')}`;
    return readPages(async (page, per_page) => {
      const query = { ...repo, status, created, page, per_page };
      const { data } = await actions.listWorkflowRunsForRepo(query);
      return data.workflow_runs.map(({ id, name, head_branch, html_url: url }) => ({
        id,
        name: name ?? 'Run',
        ref: head_branch ?? '',
        url,
      }));
    });
  }

  return {
    async getCiRun(runId) {
      const { data } = await actions.getWorkflowRun({ ...repo, run_id: runId });
      return {
        branch: data.head_branch ?? undefined,
        commit: data.head_sha,
        url: data.html_url,
        hasFailed: FAILURES.some((failure) => failure === data.conclusion),
        // `head_repository` is null for a deleted fork, although the schema says otherwise.
        isFork: data.head_repository?.id !== data.repository.id,
      };
    },

    async listFailedRuns(since) {
      const lists = await Promise.all(FAILURES.map((status) => listRuns(status, since)));
      return lists.flat().toSorted((a, b) => b.id - a.id);
    },

    listOpenPulls: (base) =>
      readPages(async (page, per_page) => {
        const order = { state: 'open', sort: 'updated', direction: 'asc' } as const;
        const { data } = await pulls.list({ ...repo, ...order, base, page, per_page });
        return data.map((pull) => ({
          number: pull.number,
          title: pull.title,
          url: pull.html_url,
          author: pull.user?.login ?? '',
          ownBranch:
            pull.head.repo?.full_name === pull.base.repo.full_name ? pull.head.ref : undefined,
          updatedAt: pull.updated_at,
        }));
      }),
  };
}
