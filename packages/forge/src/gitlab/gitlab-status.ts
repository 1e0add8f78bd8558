import { CodeForgeError, truncate } from '@codeforge/runtime';
import { Commits, MergeRequests } from '@gitbeaker/rest';
import { z } from 'zod';
import { ForgeError } from '../forge-error.ts';
import type { CommitStatus, CommonForge, PullRequest } from '../forge.ts';
import type { Project } from '../project.ts';
import { STATUS_CONTEXT } from '../status-context.ts';
import type { GitLabOptions } from './gitlab-options.ts';
import { gitLabTraits } from './gitlab-traits.ts';

const MAX_STATUS_CHARACTERS = 255;
const STATES = {
  pending: 'pending',
  success: 'success',
  failure: 'failed',
  error: 'failed',
} as const;

const MergeRequest = z.object({
  target_project_id: z.number(),
  head_pipeline: z
    .object({ id: z.number(), project_id: z.number().optional(), sha: z.string(), ref: z.string() })
    .nullish(),
});

const Statuses = z.array(
  z.object({ status: z.string(), ref: z.string(), pipeline_id: z.number().optional() }),
);

/**
 * On GitLab a status is a job in a pipeline. Without `pipelineId`, GitLab uses the ref's newest
 * pipeline or creates one.
 */
interface Pipeline {
  ref: string;
  pipelineId?: number;
}

async function postStatus(
  commits: Commits,
  path: string,
  target: Partial<Pipeline> & { name: string; targetUrl?: string },
  commit: string,
  { state, description }: CommitStatus,
): Promise<void> {
  try {
    await commits.editStatus(path, commit, STATES[state], {
      ...target,
      description: truncate(description, MAX_STATUS_CHARACTERS, '…'),
    });
  } catch (error) {
    if (!(error instanceof ForgeError)) throw error;
    // The status is in that state already. Only the message tells this 400 from the others.
    if (error.status === 400 && /cannot transition/i.test(error.message)) return;
    // A 409 means that another update of this commit's statuses is in progress, so the call can be
    // retried.
    throw error.status === 409 ? new CodeForgeError('provider_unavailable', error.message) : error;
  }
}

export function gitLabCommitStatusSetter(
  options: GitLabOptions,
  path: string,
): Project['setCommitStatus'] {
  const commits = new Commits(options);
  return async (commit, status) => {
    const target = { name: status.context, targetUrl: status.url };
    try {
      // Without a ref, GitLab uses the commit's newest pipeline, or a branch that contains the
      // commit.
      await postStatus(commits, path, target, commit, status);
    } catch (error) {
      if (!(error instanceof ForgeError && error.status === 404)) throw error;
      await postStatus(commits, path, { ...target, ref: commit }, commit, status);
    }
  };
}

export function gitLabStatusSetter(options: GitLabOptions, path: string): CommonForge['setStatus'] {
  const commits = new Commits(options);

  /**
   * Prefers the merge request's own pipeline. A new pipeline would replace it, and our success
   * would then hide its failure.
   */
  async function choosePipeline(pull: PullRequest, commit: string): Promise<Pipeline> {
    const request = MergeRequest.parse(await new MergeRequests(options).show(path, pull.number));
    const head = request.head_pipeline;
    if (head?.sha === commit && head.project_id === request.target_project_id) {
      return { ref: head.ref, pipelineId: head.id };
    }
    // A fork's branch name is not used, because the target project may have a branch of that name,
    // such as `main`.
    return { ref: pull.isFork ? gitLabTraits.pullRequestRef(pull.number) : pull.headBranch };
  }

  async function listPending(commit: string): Promise<Pipeline[]> {
    return Statuses.parse(await commits.allStatuses(path, commit, { name: STATUS_CONTEXT }))
      .filter(({ status }) => status === 'pending')
      .map(({ ref, pipeline_id }) => ({ ref, pipelineId: pipeline_id }));
  }

  const post = (pipeline: Pipeline, commit: string, status: CommitStatus): Promise<void> =>
    postStatus(commits, path, { ...pipeline, name: STATUS_CONTEXT }, commit, status);

  return async (pull, commit, status) => {
    await post(await choosePipeline(pull, commit), commit, status);
    if (status.state === 'pending') return;
    // If a pipeline started during the review, our pending job is still in an older pipeline and
    // must be finished too.
    for (const pipeline of await listPending(commit)) await post(pipeline, commit, status);
  };
}
