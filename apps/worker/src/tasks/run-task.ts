import { connectForge } from '@codeforge/forge';
import {
  createWorkspace,
  fetchBranch,
  getDefaultBranch,
  openMirror,
  type Mirror,
  type Workspace,
} from '@codeforge/workspace';
import { getRepoAccess, type RepoAccess } from '../repo-access.ts';
import { retryRead } from '../retries.ts';
import type { WorkerParts } from '../worker-parts.ts';
import {
  changeReviewAssignment,
  codeAssignment,
  planAssignment,
  repositoryReviewAssignment,
  type Assignment,
  type Outcome,
} from './assignments.ts';
import { fetchPullRequest, type FetchedPullRequest } from './fetch-pull-request.ts';
import { askAgent, chooseAgent } from './ask-agent.ts';
import type { Run } from './run.ts';

async function fetchSource(
  { fetch }: WorkerParts,
  { task, signal }: Run,
  { repo, token }: RepoAccess,
  mirror: Mirror,
): Promise<FetchedPullRequest> {
  if (task.type === 'pr_review') {
    const forge = repo && connectForge(repo, { token, fetch, signal });
    return fetchPullRequest(mirror, forge, task.config, signal);
  }
  const baseBranch = task.config.source_branch ?? (await getDefaultBranch(mirror));
  const commit = await fetchBranch(mirror, baseBranch);
  return { revision: { baseBranch, baseCommit: commit, headCommit: commit } };
}

async function chooseAssignment(
  { config }: WorkerParts,
  { task, meter }: Run,
  workspace: Workspace,
  { revision, pull }: FetchedPullRequest,
): Promise<Assignment> {
  const reviewer = { cli: task.config.cli, meter };
  switch (task.type) {
    case 'code':
      return codeAssignment(task.prompt, workspace, revision, config.tasks.max_snapshot_mb);
    case 'plan':
      return planAssignment(task.prompt);
    case 'review':
      return repositoryReviewAssignment(task.prompt, reviewer);
    case 'pr_review': {
      const description = pull ? `${pull.title}\n\n${pull.description}` : '';
      return changeReviewAssignment(
        { request: task.prompt, description },
        workspace,
        revision,
        reviewer,
      );
    }
  }
}

/** Checks the repository out and runs the agent. It stores nothing but progress. */
export async function runTask(parts: WorkerParts, run: Run): Promise<Outcome> {
  const { config, sandbox, searchPath } = parts;
  const { task, dir, log, signal } = run;
  const access = await getRepoAccess(parts, task);
  const agent = await chooseAgent(parts, task, access.token);

  // A task that another worker left goes through its steps again, but its status never goes back.
  await log.change({
    move: task.status === 'pending' ? 'clone' : undefined,
    events: [{ type: 'git', event: 'clone_started', data: { repo_url: task.repoUrl } }],
  });
  const { remote } = access;
  const mirror = await openMirror({
    dataDir: config.data_dir,
    teamId: task.teamId,
    remote,
    searchPath,
    signal,
  });
  const source = await retryRead(signal, () => fetchSource(parts, run, access, mirror));
  const workspace = await createWorkspace(
    { dir, mirrorDir: mirror.dir, sandbox, signal },
    source.revision,
  );
  const assignment = await chooseAssignment(parts, run, workspace, source);
  const checkedOut = { work_dir: workspace.checkout.source, commit: source.revision.headCommit };
  await log.change({
    move: task.status === 'running' ? undefined : 'run',
    events: [
      { type: 'git', event: 'clone_completed', data: checkedOut },
      {
        type: 'system',
        event: 'cli_started',
        data: { cli: task.config.cli, iteration: `${task.iteration}` },
      },
    ],
  });

  const answer = await askAgent(parts, run, agent, workspace, assignment.request);
  run.onAnswer();
  return assignment.conclude(answer);
}
