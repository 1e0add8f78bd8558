import type { CliName, Verification } from '@codeforge/contract';
import type { Snapshot } from '@codeforge/workspace';
import type { CheckedOut, RunContext } from './run.ts';
import type { RunResult } from './run-result.ts';

/** Where a run's files come from. */
export type SourcePlan =
  | { from: 'branch' }
  /** With `mustBeCurrent`, the run ends if the pull request has been closed or pushed to. */
  | { from: 'pull_request'; mustBeCurrent: boolean }
  /** With `followsBranch`, the run includes commits that people have added to the task's branch. */
  | { from: 'snapshot'; followsBranch: boolean };

/** The conversation in which an agent gets its first prompt. */
export type ConversationPlan =
  { resumes: 'none' } | { resumes: 'own' } | { resumes: 'task'; taskId: string };

/** Which agent a run uses, and what that agent is given. */
export interface AgentPlan {
  /** Replaces the CLI, the model and the reasoning effort of the task's config. */
  reviewer?: { cli: CliName; model?: string };
  /** The settings section that supplies the model when the task names none. */
  defaultModelFrom: 'cli' | 'code_review';
  /** The repository's review policy chooses the CLI and the model, and the task's config does not. */
  isChosenByPolicy: boolean;
  mayUseTeamServers: boolean;
  /** How the base commit's AGENTS.md files are given. With `none`, its skills are left out too. */
  guides: 'quoted' | 'named_if_there_is_a_diff' | 'none';
  /** Whether the first prompt quotes the repository's `.codeforge/` notes. */
  readsNotes: boolean;
  instructions: string | undefined;
  conversation: ConversationPlan;
}

/**
 * Describes a run: what it reads, whether it may write, and what it stores. `decideKind` builds the
 * kind from the task's row, and the stages read the kind instead of the row.
 */
export interface RunKind<Draft = unknown> {
  name: 'change' | 'plan' | 'review' | 'answer' | 'command';
  /** A webhook or a comment started the task, so it gets less trust and no client waits for it. */
  isFromForge: boolean;
  source: SourcePlan;
  /** The tasks whose changes are merged into the source before the run begins. */
  mergeTaskIds?: string[];
  /** Whose `.codeforge.yml` fills the task's open settings: the base commit's, or a pull request's target's. */
  settingsFrom: 'base' | 'target_branch' | 'none';
  /** The agent is undefined for a run that uses no model. */
  agent: AgentPlan | undefined;
  /** Whether its prompt shows the diff between the source's base and its head. */
  readsDiff: boolean;
  mayWrite: boolean;
  /** Whether the proxy adds the team's registry keys to its commands' reads. */
  mayUseRegistryKeys: boolean;
  /** Whether the worker keeps the checkout on disk for the task's next run. */
  keepsWorkspace: boolean;
  /**
   * An `iteration` has a snapshot from which a follow-up can start. A `posted_review` is an iteration
   * that completes once it is on its pull request. A `review_only` leaves the last iteration as it was.
   */
  leaves: 'iteration' | 'posted_review' | 'review_only';
  /** Runs the agent or the command. */
  work(context: RunContext): Promise<Draft>;
  /** Validates or verifies the draft from `work`, and returns the result to store. */
  check(context: RunContext, draft: Draft): Promise<RunResult>;
  /** Returns the verification to show for a checkpoint's files, in case the task fails with them. */
  judgeUnfinished?(run: CheckedOut, files: Snapshot): Promise<Verification | undefined>;
}

/** The traits that follow from the task itself. Each kind starts from them and overrides its own. */
export interface KindDefaults extends Omit<RunKind, 'name' | 'work' | 'check'> {
  agent: AgentPlan;
}
