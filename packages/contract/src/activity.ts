/** An activity is an event on a forge that may start a workflow. */
export interface Activity {
  kind:
    | 'issue_opened'
    | 'issue_labeled'
    | 'issue_assigned'
    | 'mention'
    | 'ci_failed'
    | 'deployment_finished';
  /** A redelivery has the same key, and a new occurrence has a different one. */
  key: string;
  repoUrl: string;
  actor: { id: number; login: string } | undefined;
  isBot: boolean;
  /**
   * For `issue_labeled`, this holds the label just added. Otherwise it holds the labels of the
   * issue or pull request.
   */
  labels: string[];
  /** The logins that were just assigned. */
  assignees: string[];
  /** The logins that a comment mentions, in lower case. */
  mentions: string[];
  branch?: string;
  isFork?: boolean;
  /** The values that templates can read. They have the same names on both forges. */
  fields: Record<string, string | number | boolean>;
}
