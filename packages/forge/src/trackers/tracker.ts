import type { IssueComment, TrackerIssue } from '@codeforge/contract';

/** One poll reads at most this many issues from a list. */
export const MAX_LISTED_ISSUES = 1000;
/** A prompt gets at most this many of an issue's comments. */
export const MAX_COMMENTS = 50;

/**
 * A tracker throws on every failure, so an empty list means an empty backlog. It never retries a
 * call.
 */
export interface Tracker {
  /** The list may include issues that are not active, so check each issue's `state`. */
  listActive(): Promise<TrackerIssue[]>;
  /** Reads issues by id, whatever their state. Issues that no longer exist are left out. */
  findIssues(ids: string[]): Promise<TrackerIssue[]>;
  /** Returns the reason why an issue's text must not be trusted, or undefined if it can be. */
  findDistrustReason(issue: TrackerIssue): Promise<string | undefined>;
  /** Lists an issue's comments, oldest first. With `isWritersOnly`, strangers' are left out. */
  listComments(issue: TrackerIssue, options: { isWritersOnly: boolean }): Promise<IssueComment[]>;
  ensureLink(issue: TrackerIssue, pullRequestUrl: string): Promise<void>;
  /**
   * Moves an issue to a state, unless somebody has moved it out of the active states in the
   * meantime.
   */
  ensureMoved(issue: TrackerIssue, state: string): Promise<void>;
}

export interface TrackerStates {
  active_states: string[];
  terminal_states: string[];
  required_labels: string[];
  handoff_state?: string;
}

/** States and labels are compared case-insensitively. */
export function includesIgnoringCase(names: string[], name: string): boolean {
  return names.some((one) => one.toLowerCase() === name.toLowerCase());
}
