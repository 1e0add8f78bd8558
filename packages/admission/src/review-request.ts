import type { TaskConfig, TaskRequest, TaskType } from '@codeforge/contract';
import type { Config } from '@codeforge/runtime';
import { defaultTimeoutSeconds } from './choose-settings.ts';

export interface PullToReview {
  repoUrl: string;
  keyName: string;
  number: number;
  headCommit: string;
  headBranch: string | undefined;
  baseBranch: string;
  isFull: boolean;
}

type Settings = Pick<Config, 'code_review' | 'cli' | 'tasks'>;

/** Returns the config shared by every task that a forge starts. */
export function forgeTaskConfig(settings: Settings, type: TaskType): TaskConfig {
  const { code_review, cli } = settings;
  return {
    cli: code_review.default_cli ?? cli.default,
    timeout_seconds: defaultTimeoutSeconds(settings, type),
    max_budget_usd: code_review.max_budget_usd,
  };
}

/** Builds the request for a review that a push or a comment command starts. */
export function reviewRequest(
  settings: Settings,
  pull: PullToReview,
): TaskRequest & { config: TaskConfig } {
  return {
    repo_url: pull.repoUrl,
    provider_key: pull.keyName,
    task_type: 'pr_review',
    prompt: `Review pull request #${pull.number}`,
    config: {
      ...forgeTaskConfig(settings, 'pr_review'),
      source_branch: pull.headBranch,
      target_branch: pull.baseBranch,
      pr_number: pull.number,
      head_sha: pull.headCommit,
      output_mode: 'post_comments',
      incremental: !pull.isFull,
    },
  };
}
