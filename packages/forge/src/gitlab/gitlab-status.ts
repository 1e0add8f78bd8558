import { CodeForgeError, truncate } from '@codeforge/runtime';
import { Commits, MergeRequests } from '@gitbeaker/rest';
import { z } from 'zod';
import { ForgeError } from '../forge-error.ts';
import type { CommitStatus, CommonForge, PullRequest } from '../forge.ts';
import { pullRequestRef } from '../locate-repo.ts';
import { STATUS_CONTEXT } from '../status-context.ts';
import type { GitLabOptions } from './gitlab-options.ts';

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

/** A status is a job in a pipeline. Without an id, GitLab takes the ref's newest or makes one. */
interface Pipeline {
  ref: string;
  pipelineId?: number;
}

export function gitLabStatusSetter(options: GitLabOptions, path: string): CommonForge['setStatus'] {
  const commits = new Commits(options);

  /** A new pipeline would take the place of the project's own, and our success would hide its failure. */
  async function choosePipeline(pull: PullRequest, commit: string): Promise<Pipeline> {
    const request = MergeRequest.parse(await new MergeRequests(options).show(path, pull.number));
    const head = request.head_pipeline;
    if (head?.sha === commit && head.project_id === request.target_project_id) {
      return { ref: head.ref, pipelineId: head.id };
    }
    // A fork's branch may be called `main` too.
    return { ref: pull.isFork ? pullRequestRef('gitlab', pull.number) : pull.headBranch };
  }

  async function listPending(commit: string): Promise<Pipeline[]> {
    return Statuses.parse(await commits.allStatuses(path, commit, { name: STATUS_CONTEXT }))
      .filter(({ status }) => status === 'pending')
      .map(({ ref, pipeline_id }) => ({ ref, pipelineId: pipeline_id }));
  }

  async function post(
    pipeline: Pipeline,
    commit: string,
    { state, description }: CommitStatus,
  ): Promise<void> {
    try {
      await commits.editStatus(path, commit, STATES[state], {
        ...pipeline,
        name: STATUS_CONTEXT,
        description: truncate(description, MAX_STATUS_CHARACTERS, '…'),
      });
    } catch (error) {
      if (!(error instanceof ForgeError)) throw error;
      // It is in that state already. Only the words tell this 400 from the others.
      if (error.status === 400 && /cannot transition/i.test(error.message)) return;
      // Another update of this commit's statuses is under way.
      throw error.status === 409
        ? new CodeForgeError('provider_unavailable', error.message)
        : error;
    }
  }

  return async (pull, commit, status) => {
    await post(await choosePipeline(pull, commit), commit, status);
    if (status.state === 'pending') return;
    // A pipeline that began during the review leaves our pending job behind in an older one.
    for (const pipeline of await listPending(commit)) await post(pipeline, commit, status);
  };
}
