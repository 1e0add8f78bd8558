import type { Finding, ReviewResult } from './review-result.ts';
import type { Usage } from './task.ts';

// These types are stored as JSON. A new field must be optional, and no field may change its
// meaning.

/** Identifies a line of a diff, with the details that both forges need. */
export interface Anchor {
  path: string;
  oldPath: string;
  /** For a range of lines, this is the last line. */
  newLine: number;
  /** This is set only if the line is unchanged. */
  oldLine?: number;
  startLine?: number;
  /** This is true if the finding's replacement is known to fit exactly these lines. */
  isReplaceable?: boolean;
}

export interface OmittedFile {
  path: string;
  reason: string;
  /** This is true if the repository's own policy excluded the file. */
  isIgnored?: boolean;
}

/** Describes the change that a task's review read. */
export interface ReviewedChange {
  /** Each review gets a new id, so that a review that is posted twice counts once. */
  id: string;
  mergeBase: string;
  headCommit: string;
  omitted: OmittedFile[];
}

export interface RememberedFinding {
  id: number;
  /** The finding, with its location as of the latest round. */
  finding: Finding;
  /** `dismissed` means that a person resolved the finding's thread. */
  status: 'open' | 'fixed' | 'dismissed';
  isBlocking: boolean;
  /** This is true if the finding has, or will get, an inline thread. */
  isInline: boolean;
  anchor: Anchor | null;
}

/**
 * `unchanged` means that no model was called, because there was nothing new to read. `other_code`
 * means that a review of other code was posted here on request.
 */
export type RoundKind = 'full' | 'incremental' | 'unchanged' | 'other_code';

export interface LatestRound extends ReviewedChange {
  kind: RoundKind;
  review: Omit<ReviewResult, 'issues'>;
  /** This is true if the model requested changes without naming any. */
  isBlockedOutright: boolean;
  mayApprove: boolean;
  /** Plain-text notes to include in the summary. */
  notes: string[];
}

/**
 * Holds everything that we know about one pull request's reviews. The comments on the forge are
 * updated to match it.
 */
export interface ReviewMemory {
  findings: RememberedFinding[];
  nextFindingId: number;
  /** Counts the fixed findings that were dropped from the list after their threads were closed. */
  closedCount: number;
  /** The fingerprint of each file's patch, as it was when a model last read it. */
  covered: [path: string, fingerprint: string][];
  /** The most recent round whose commit was reviewed. */
  latest?: LatestRound;
  /** A review that came after `latest` and did not finish. */
  failure?: { commit: string; reason: string };
  roundIds: string[];
  usage?: { last: Usage; total: Usage };
}
