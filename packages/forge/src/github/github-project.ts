import { describeRepoApi } from '../describe-api.ts';
import { unlessRefused } from '../forge-error.ts';
import type { ForgeAccess } from '../forge.ts';
import { readJobLogs } from '../logs/read-job-logs.ts';
import { planLabels } from '../plan-labels.ts';
import type { Project } from '../project.ts';
import { createGraphQlClient } from './graphql-client.ts';
import { createOctokit } from './create-octokit.ts';
import { gitHubConversation } from './github-conversation.ts';
import { gitHubListings } from './github-listings.ts';
import { fitStatusDescription } from './status-description.ts';

interface Job {
  id: number;
  name: string;
  conclusion: string | null;
  html_url: string | null;
}

/** In a URL, `.` and `..` would address the list of labels and the issue instead of a label. */
const findLabelProblem = (name: string): string | undefined =>
  name === '.' || name === '..' ? "GitHub's API cannot address that name" : undefined;

export function connectGitHubProject(access: ForgeAccess, path: string): Project {
  const octokit = createOctokit(access);
  const [owner = '', repoName = ''] = path.split('/');
  const repo = { owner, repo: repoName };
  const { actions, issues, repos } = octokit.rest;
  const { repoUrl } = describeRepoApi({ host: access.host, path }, access.token);

  /**
   * `octokit.paginate` needs the response's URL for this list, and `callForge` does not keep that
   * URL.
   */
  async function listJobs(runId: number): Promise<Job[]> {
    const jobs: Job[] = [];
    for (let page = 1; ; page++) {
      const query = { ...repo, run_id: runId, per_page: 100, page };
      const { data, headers } = await actions.listJobsForWorkflowRun(query);
      jobs.push(...data.jobs);
      if (!headers.link?.includes('rel="next"')) return jobs;
    }
  }

  return {
    ...gitHubListings(octokit, repo),
    issueNotes: gitHubConversation(octokit, createGraphQlClient(access, octokit), repo),

    async changeLabels({ number }, change) {
      const { add, remove } = planLabels(change, findLabelProblem);
      const issue = { ...repo, issue_number: number };
      // Removing a label returns 404 both for a missing label and for a missing issue. Only a
      // missing issue is an error, so fetch the issue first.
      if (remove.length > 0) await issues.get(issue);
      for (const name of remove) await unlessRefused([404], issues.removeLabel({ ...issue, name }));
      if (add.length > 0) await issues.addLabels({ ...issue, labels: add });
    },

    async setCommitStatus(sha, { state, context, description, url }) {
      await repos.createCommitStatus({
        ...repo,
        sha,
        state,
        context,
        description: fitStatusDescription(description),
        target_url: url,
      });
    },

    async readFailedJobs(runId, maxCharacters) {
      const failed = (await listJobs(runId))
        .filter(({ conclusion }) => conclusion === 'failure' || conclusion === 'timed_out')
        .map(({ id, name, html_url }) => ({
          id,
          name,
          url: html_url ?? '',
          logUrl: `${repoUrl}/actions/jobs/${id}/logs`,
        }));
      return readJobLogs(access, failed, maxCharacters);
    },
  };
}
