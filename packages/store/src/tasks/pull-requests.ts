import { folderNameOf, type RepoPullRequest } from '@codeforge/contract';
import type { ExtraPull } from '../schema.ts';
import type { TaskRow } from './read-tasks.ts';

export function findExtraPull({ extraPulls }: TaskRow, name: string): ExtraPull | undefined {
  return extraPulls?.find((pull) => pull.name === name);
}

/**
 * Lists the pull requests of a task that has extra repositories. The task's own repository comes
 * first, then the extra ones in order.
 */
export function listPullRequests(task: TaskRow): RepoPullRequest[] | undefined {
  const { config, repoUrl, branch } = task;
  if (!config.extra_repos || !branch) return undefined;
  const repos = [
    { name: folderNameOf(repoUrl), repo_url: repoUrl, pull: task },
    ...config.extra_repos.map((extra) => ({ ...extra, pull: findExtraPull(task, extra.name) })),
  ];
  return repos.flatMap(({ name, repo_url, pull }) =>
    pull?.prNumber && pull.prUrl
      ? { name, repo_url, pr_url: pull.prUrl, pr_number: pull.prNumber, branch }
      : [],
  );
}
