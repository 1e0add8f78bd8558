import type { AgentOutput, ReviewResult, Usage } from '@codeforge/contract/client';

export type Environment = Record<string, string | undefined>;

/** Selects the changes to review. If no field is set, the uncommitted changes are reviewed. */
export interface ReviewTarget {
  /** Reviews the commits since the merge base with this branch. */
  base?: string;
  /**
   * Reviews staged, unstaged and untracked files. With `base`, they are reviewed together with the
   * commits.
   */
  uncommitted?: boolean;
  /** Reviews one commit against its first parent. */
  commit?: string;
}

export type ReviewProgress =
  | { type: 'stage' | 'warning'; message: string }
  | { type: 'output'; output: Pick<AgentOutput, 'type' | 'content'> };

export interface ReviewOptions {
  /** Any folder in the repository. The default is the process's working directory. */
  cwd?: string;
  /** Tells the reviewer what to look at. */
  instructions?: string;
  cli?: 'claude-code' | 'codex';
  model?: string;
  /** The default is the setting `code_review.timeout_seconds`. */
  timeoutSeconds?: number;
  /** The default is the setting `code_review.max_budget_usd`. */
  maxBudgetUsd?: number;
  /**
   * The environment with the settings, the model key, `PATH` and `HOME`. The default is
   * `process.env`.
   */
  env?: Environment;
  signal?: AbortSignal;
  onProgress?(progress: ReviewProgress): void;
}

/**
 * A finished review. A review that does not finish throws instead, so it cannot be mistaken for a
 * clean one.
 */
export interface LocalReview extends Omit<ReviewResult, 'parse_failed'> {
  status: 'reviewed' | 'no_changes';
  /** The base commit is null if there is no earlier commit to compare with. */
  base_commit: string | null;
  /** The head commit is null if uncommitted changes were reviewed. */
  head_commit: string | null;
  /** The changed files that no model read. */
  omitted: { path: string; reason: string }[];
  notes: string[];
  usage: Usage;
}
