import { folderNameOf, type RepoPullRequest } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { and, eq, gte, sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { tasks, type ExtraPull } from '../schema.ts';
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

/** A task that starts from a failed one takes over its branch, which two tasks must not push to. */
export async function requireNoHeir(db: Database, task: TaskRow): Promise<void> {
  if (!task.branch) return;
  const [heir] = await db
    .select({ id: tasks.id })
    .from(tasks)
    .where(
      and(
        eq(tasks.teamId, task.teamId),
        gte(tasks.createdAt, task.createdAt),
        eq(tasks.branch, task.branch),
        sql`lower(config ->> 'workspace_task_id') = ${task.id}`,
      ),
    )
    .limit(1);
  if (heir)
    throw new CodeForgeError(
      'conflict',
      `task ${heir.id} has taken over this task's pull request; continue with that task`,
    );
}
