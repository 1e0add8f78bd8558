import type { Activity } from '@codeforge/contract';

export type { Activity };

export type ActivityOrigin = Pick<Activity, 'repoUrl' | 'actor' | 'isBot'>;

type Details = Partial<
  Pick<Activity, 'labels' | 'assignees' | 'mentions' | 'branch' | 'isFork'>
> & {
  /** The values that tell this event from others of its kind in the repository. */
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
