import type { AgentRequest, Meter } from '@codeforge/agents';
import type { CliName, Verification } from '@codeforge/contract';
import type { TaskRow } from '@codeforge/store';
import type { Snapshot, Workspace } from '@codeforge/workspace';
import type { WorkerDeps } from '../core/worker-deps.ts';
import type { Activity } from './activity.ts';
import type { RunControl } from './interruption.ts';
import type { RunKind } from './run-kind.ts';
import type { RunSource, UnverifiedChanges } from './run-source.ts';
import type { TaskLog } from './task-log.ts';

/** One worker's attempt at a task. Every stage receives the run. */
export interface Run {
  deps: WorkerDeps;
  /** The row as it was claimed. From the prepare stage on, its config has the repository's settings. */
  task: TaskRow;
  kind: RunKind;
  /** The folder for the run's workspace. */
  dir: string;
  log: TaskLog;
  meter: Meter;
  control: RunControl;
  activity: Activity;
  /** This signal aborts when the run must stop, for any reason. */
  signal: AbortSignal;
  /** This signal aborts only when the run may no longer store anything. */
  leaseLost: AbortSignal;
  traceparent: string;
  /** The processes that stages leave running for later stages. They are ended when the run ends. */
  resources: AsyncDisposableStack;
}

/** A run whose files are checked out. */
export interface CheckedOut extends Run {
  source: RunSource;
  workspace: Workspace;
  /** The diff between the source's base and its head. It is empty unless the kind `readsDiff`. */
  diff: string;
}

/** What the prepare stage makes for the stages that follow. */
export interface RunContext extends CheckedOut {
  environment: RunEnvironment;
  agent: AgentSession;
  checkpoints: Checkpoints;
}

type CommandResults = Verification['commands'];

/** What set-up has made of a run's checkout, and will make of the copies that are verified. */
export interface RunEnvironment {
  /** The sections of a first prompt that say what is set up and how changes are checked. */
  description: string[];
  /** The sections of any prompt that say what could not be set up. */
  problems: string[];
  /** The set-up command that fails even on the untouched base commit, if one does. */
  baseFailure: CommandResults[number] | undefined;
  /** Begins the next clean copy in the background. */
  expectVerification(): void;
  /** Sets up a copy of a snapshot's files. `setup` has the results that a verification shows. */
  inCleanCopy<T>(
    snapshot: Snapshot,
    use: (copy: Workspace, setup: CommandResults) => Promise<T>,
  ): Promise<T>;
  /** Ends the set-up's processes, and removes its home. */
  close(): Promise<void>;
}

export interface Checkpoints {
  /** Verification can take minutes, and a stop during it must not cost another run of the model. */
  saveForVerification(unverified: UnverifiedChanges): Promise<void>;
  /** Saves whatever a run has when it ends without a result. It never throws. */
  saveAfterStop(): Promise<void>;
}

export type Question = Omit<AgentRequest, 'model' | 'effort'>;

/** A CLI or a model to use instead of the task's own. */
export interface AgentChoice {
  cli?: CliName;
  model?: string;
}

export interface AskOptions extends AgentChoice {
  /** More work follows this answer, so the run's time limit still applies after it. */
  isMoreToCome?: boolean;
  /** The question continues the conversation that the run's first question began. */
  isReply?: boolean;
}

/** How far a run has got with its agents. The conversations are as a checkpoint stores them. */
export interface AgentProgress {
  answers: string[];
  conversation: Buffer | null;
  openConversation: Buffer | null;
}

export interface AgentSession {
  ask(question: Question, options?: AskOptions): Promise<string>;
  /** The packed conversation of the first agent that was asked, including the replies to it. */
  getConversation(): Promise<Buffer | null>;
  getProgress(): Promise<AgentProgress>;
}
