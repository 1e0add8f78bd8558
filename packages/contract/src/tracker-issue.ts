/**
 * An issue from any tracker. A WORKFLOW.md prompt reads these fields directly, so none is optional.
 */
export interface TrackerIssue {
  id: string;
  /** The name that people use for the issue, such as `ENG-12` or `#12`. */
  identifier: string;
  title: string;
  description: string | null;
  /** Priority 1 is the most urgent. */
  priority: number | null;
  state: string;
  branch_name: string | null;
  url: string;
  /** Labels are in lower case. */
  labels: string[];
  blocked_by: { id: string; identifier: string; state: string }[];
  /** The login or name of whoever opened the issue. */
  creator: string | null;
  /** The date is written as `2026-03-01`. On GitHub it is the milestone's. */
  due_date: string | null;
  created_at: string;
  updated_at: string;
}

export interface IssueComment {
  author: string | null;
  body: string;
  created_at: string;
}
