import type { CommandOutput } from '@codeforge/contract';
import type { PullRequest } from '@codeforge/forge';
import type { Checkpoint, CheckpointState, StoredSnapshot } from '@codeforge/store';
import type { ExtraSnapshot, Identity, Mirror, Revision } from '@codeforge/workspace';
import type { Reply, RecordedChanges } from './run-result.ts';

/** An agent's reply and files that await verification. `attempt` numbers that verification. */
export interface UnverifiedChanges {
  reply: Reply;
  changes: RecordedChanges;
  attempt: number;
}

/** How far an earlier try at this iteration got. Its files are the source's snapshot. */
export interface EarlierTry
  extends
    Pick<
      CheckpointState,
      'changes' | 'parentCommits' | 'agentPositions' | 'laterAnswers' | 'model' | 'workedSeconds'
    >,
    Pick<Checkpoint, 'openConversation'> {
  /** This is set if that try reached verification. */
  unverified: UnverifiedChanges | undefined;
}

/** The files that a run starts from in the task's main repository. */
export interface FetchedFiles {
  snapshot: StoredSnapshot;
  /** The commit that the iteration was given, before any merge and any earlier try's changes. */
  startCommit: string;
  checkpoint?: EarlierTry;
  /** The pull request, if the run has one. `baseTip` is the newest commit of its base branch. */
  pull?: PullRequest;
  baseTip?: string;
  /** The tasks whose changes could not be merged in. */
  conflicts?: CommandOutput['conflicts'];
}

export interface ExtraSource {
  mirror: Mirror;
  snapshot: ExtraSnapshot;
  isWritable: boolean;
  offered?: Record<string, string>;
}

/** The result of the fetch stage. Each mirror has the commits that its snapshot is built on. */
export interface RunSource extends FetchedFiles {
  mirror: Mirror;
  extras: ExtraSource[];
  /** The branches that the agent may merge, each with its newest commit. */
  offered?: Record<string, string>;
  /** Who a writing run commits as, if that is known before the push. */
  identity?: Identity;
}

export function hasDiff({ baseCommit, headCommit }: Revision): boolean {
  return baseCommit !== headCommit;
}

/**
 * Returns the commit from which policy and guidance are read, which is never a pull request's head.
 */
export function trustedCommitOf({ baseTip, snapshot }: FetchedFiles): string {
  return baseTip ?? snapshot.baseCommit;
}

/** Returns the title and description of the run's pull request, or '' if it has none. */
export function describePull({ pull }: FetchedFiles): string {
  return pull ? `${pull.title}\n\n${pull.description}` : '';
}
