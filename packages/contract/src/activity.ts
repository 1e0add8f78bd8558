/** Something that happened on a forge, and may start a workflow. */
export interface Activity {
  kind:
    | 'issue_opened'
    | 'issue_labeled'
    | 'issue_assigned'
    | 'mention'
    | 'ci_failed'
    | 'deployment_finished';
  /** The same for a redelivery, and another for a new occurrence. */
  key: string;
  repoUrl: string;
  actor: { id: number; login: string } | undefined;
  isBot: boolean;
  /** For `issue_labeled` the one just added. Otherwise the or the pull request's. */
  labels: string[];
  /** The logins just assigned. */
  assignees: string[];
  /** The logins that a comment names, in lower case. */
  mentions: string[];
  branch?: string;
  isFork?: boolean;
  /** What templates see, alike on both forges. */
  fields: Record<string, string | number | boolean>;
}
