import type { ForgeUser } from './forge.ts';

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
  actor: ForgeUser | undefined;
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

export type ActivityOrigin = Pick<Activity, 'repoUrl' | 'actor' | 'isBot'>;

type Details = Partial<
  Pick<Activity, 'labels' | 'assignees' | 'mentions' | 'branch' | 'isFork'>
> & {
  /** What tells this occurrence from the others of its kind in the repository. */
  identity: (string | number | null | undefined)[];
  fields: Record<string, string | number | null | undefined>;
};

export function toActivity(
  kind: Activity['kind'],
  origin: ActivityOrigin,
  { identity, fields, ...details }: Details,
): Activity {
  const known = Object.entries(fields).flatMap(([name, value]): [string, string | number][] =>
    value === undefined || value === null ? [] : [[name, value]],
  );
  return {
    kind,
    key: JSON.stringify([kind, origin.repoUrl, ...identity]),
    ...origin,
    labels: [],
    assignees: [],
    mentions: [],
    ...details,
    fields: Object.fromEntries(known),
  };
}
