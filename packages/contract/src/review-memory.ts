import type { Finding, ReviewResult } from './review-result.ts';
import type { Usage } from './task.ts';

// These are stored as JSON. A new field must be optional, and none may change its meaning.

/** A line of a diff, as both forges need it to be named. */
export interface Anchor {
  path: string;
  oldPath: string;
  /** The last line of a range. */
  newLine: number;
  /** Set when that line is unchanged. */
  oldLine?: number;
  startLine?: number;
  /** Whether the finding's replacement is known to fit exactly these lines. */
  isReplaceable?: boolean;
}

export interface OmittedFile {
  path: string;
  reason: string;
  /** The repository's own policy left it out. */
  isIgnored?: boolean;
}

/** What a task's review looked at. */
export interface ReviewedChange {
  /** New for each review, so that posting one twice counts it once. */
  id: string;
  mergeBase: string;
  headCommit: string;
  omitted: OmittedFile[];
}

export interface RememberedFinding {
  id: number;
  /** With its place as of the latest round. */
  finding: Finding;
  /** `dismissed`: a person resolved its thread. */
  status: 'open' | 'fixed' | 'dismissed';
  isBlocking: boolean;
  /** Whether it has a thread, or is to get one. */
  isInline: boolean;
  anchor: Anchor | null;
}

/**
 * `unchanged`: no model was asked, as there was nothing new for it to read.
 * `other_code`: a review of other code was posted here on request.
 */
export type RoundKind = 'full' | 'incremental' | 'unchanged' | 'other_code';

export interface LatestRound extends ReviewedChange {
  kind: RoundKind;
  review: Omit<ReviewResult, 'issues'>;
  /** The model asked for changes, and named none. */
  isBlockedOutright: boolean;
  mayApprove: boolean;
  /** Things for the summary to say, as plain text. */
  notes: string[];
}

/** All that we know of one pull request's reviews. What is on the forge is made to match it. */
export interface ReviewMemory {
  findings: RememberedFinding[];
  nextFindingId: number;
  /** Those that were fixed, and are no longer listed because their threads are closed. */
  closedCount: number;
  /** The fingerprint of each file's patch, as it was when a model last read it. */
  covered: [path: string, fingerprint: string][];
  /** The last round whose commit was reviewed. */
  latest?: LatestRound;
  /** A review that came after that one, and did not finish. */
  failure?: { commit: string; reason: string };
  roundIds: string[];
  usage?: { last: Usage; total: Usage };
}
