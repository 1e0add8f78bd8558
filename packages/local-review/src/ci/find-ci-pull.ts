import { readFile } from 'node:fs/promises';
import { CommitId, HttpUrl, Secret } from '@codeforge/contract';
import { findRepo, forgeTraits, type ForgeRepo } from '@codeforge/forge';
import { CodeForgeError, tryParseJson, type ForgeType } from '@codeforge/runtime';
import { z } from 'zod';
import type { Environment } from '../local-review.ts';

/** The pull request that a CI job runs for. */
export interface CiPull {
  repo: ForgeRepo;
  number: number;
  /**
   * The pull request's own head, never a merge commit. It is undefined if the event does not name
   * it.
   */
  headCommit: string | undefined;
  token: string | undefined;
}

const GitHubEvent = z.object({
  pull_request: z
    .object({ number: z.int(), head: z.object({ sha: z.string() }).optional() })
    .optional(),
  issue: z.object({ number: z.int(), pull_request: z.object({}).optional() }).optional(),
});

interface CiJob {
  type: ForgeType;
  url?: string;
  path?: string;
  number?: string | number;
  head?: string;
  /** The variables that locate the pull request, worded for an error message. */
  requiredVariables: string;
}

async function describeGitHubJob(env: Environment): Promise<CiJob> {
  const text = await readFile(env.GITHUB_EVENT_PATH ?? '', 'utf8').catch(() => '');
  const { pull_request: pull, issue } = GitHubEvent.safeParse(tryParseJson(text)).data ?? {};
  const inRef = /^refs\/pull\/(\d+)\//.exec(env.GITHUB_REF ?? '')?.[1];
  return {
    type: 'github',
    url: env.GITHUB_SERVER_URL,
    path: env.GITHUB_REPOSITORY,
    number: pull?.number ?? (issue?.pull_request ? issue.number : inRef),
    head: pull?.head?.sha,
    requiredVariables: 'GITHUB_SERVER_URL and GITHUB_REPOSITORY',
  };
}

function describeGitLabJob(env: Environment): CiJob {
  return {
    type: 'gitlab',
    url: env.CI_SERVER_URL,
    // A fork's pipeline runs in the fork, and the merge request is in the other project.
    path: env.CI_MERGE_REQUEST_PROJECT_PATH || env.CI_PROJECT_PATH,
    number: env.CI_MERGE_REQUEST_IID,
    // GitLab sets the first variable only when `CI_COMMIT_SHA` is a merge commit.
    head: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA || env.CI_COMMIT_SHA,
    requiredVariables: 'CI_SERVER_URL, CI_MERGE_REQUEST_PROJECT_PATH and CI_MERGE_REQUEST_IID',
  };
}

export function findForgeToken(env: Environment, type: ForgeType): string | undefined {
  const { tokenVariable } = forgeTraits[type];
  const given = env[tokenVariable]?.trim();
  if (!given || Secret.safeParse(given).success) return given || undefined;
  const message = `${tokenVariable} holds a space or an odd character; paste it again`;
  throw new CodeForgeError('bad_config', message);
}

/**
 * The forge's URL comes from the job's own environment, so no setting can send the job's token
 * elsewhere.
 */
export async function findCiPull(env: Environment): Promise<CiPull | undefined> {
  const job = env.GITHUB_ACTIONS
    ? await describeGitHubJob(env)
    : env.GITLAB_CI
      ? describeGitLabJob(env)
      : undefined;
  if (!job?.number) return undefined;
  const { type, path } = job;
  const url = HttpUrl.safeParse(job.url).data?.replace(/\/+$/, '');
  const repo = url && findRepo([{ name: type, type, url }], `${url}/${path}`);
  const number = Number(job.number);
  if (!repo || !Number.isInteger(number)) {
    throw new CodeForgeError(
      'bad_config',
      `this job names no pull request; pass on ${job.requiredVariables}`,
    );
  }
  const headCommit = CommitId.safeParse(job.head).data;
  return { repo, number, headCommit, token: findForgeToken(env, type) };
}
