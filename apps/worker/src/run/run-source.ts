import type { CommandOutput } from '@codeforge/contract';
import type { PullRequest } from '@codeforge/forge';
import type { StoredSnapshot } from '@codeforge/store';
import type { ExtraSnapshot, Mirror } from '@codeforge/workspace';
import type { Answered, RecordedChanges } from './run-result.ts';

/** An agent's reply and files that await verification. `attempt` numbers that verification. */
export interface UnverifiedChanges {
  reply: Answered;
  changes: RecordedChanges;
  attempt: number;
}

/** The files that a run starts from in the task's own repository. */
export interface FetchedFiles {
  snapshot: StoredSnapshot;
  /** The commit that the iteration was given, before any merge and any earlier try's changes. */
  startCommit: string;
  /** Set where an earlier try at this iteration got as far as its verification. */
  checkpoint?: UnverifiedChanges;
  /** Set for a pull request, with the newest commit of its base branch. */
  pull?: PullRequest;
  baseTip?: string;
  /** The tasks whose changes could not be merged in. */
  conflicts?: CommandOutput['conflicts'];
}

export interface ExtraSource {
  mirror: Mirror;
  snapshot: ExtraSnapshot;
  isWritable: boolean;
}

/** What the fetch stage gives. Each mirror has the commits that its snapshot is built on. */
export interface RunSource extends FetchedFiles {
  mirror: Mirror;
  extras: ExtraSource[];
}

export function hasDiff({ snapshot }: FetchedFiles): boolean {
  return snapshot.baseCommit !== snapshot.headCommit;
}

/** The commit from which policy and guidance are read. It is never a pull request's own. */
export function trustedCommitOf({ baseTip, snapshot }: FetchedFiles): string {
  return baseTip ?? snapshot.baseCommit;
}

/** The title and description of the run's pull request, or nothing where it has none. */
export function describePull({ pull }: FetchedFiles): string {
  return pull ? `${pull.title}\n\n${pull.description}` : '';
}
