import { repoIdentity, type TriggerDefinition } from '@codeforge/contract';
import type { Activity } from '@codeforge/forge';
import { addTeamJob, listTriggers, type Store } from '@codeforge/store';
import type { Destination } from './handle-event.ts';

/** Both forges treat the names of repositories and labels as case-insensitive. */
const normalize = (name: string): string => repoIdentity(name).toLowerCase();

function passesFilter(wanted: string[] | undefined, given: string[]): boolean {
  const names = new Set(wanted?.map(normalize));
  return names.size === 0 || given.some((name) => names.has(normalize(name)));
}

function matches(
  { event, repositories, labels }: TriggerDefinition,
  repoUrl: string,
  activity: Activity,
): boolean {
  return (
    event === activity.kind &&
    passesFilter(repositories, [repoUrl]) &&
    passesFilter(labels, activity.labels)
  );
}

/**
 * Queues a job for each trigger that matches, and returns those triggers' names. A worker later
 * asks the forge whether the event's author may start the workflow.
 */
export async function fireTriggers(
  store: Store,
  { teamId, repoUrl, keyName, traceparent }: Destination,
  activities: Activity[],
): Promise<string[]> {
  const fired = (await listTriggers(store.db, teamId)).flatMap(({ name, definition }) => {
    const activity = activities.find((each) => matches(definition, repoUrl, each));
    // One edit may assign several people, and our account may be any of them.
    const assignees = activities.flatMap((each) => each.assignees);
    return activity ? { name, activity: { ...activity, repoUrl, assignees } } : [];
  });
  if (fired.length === 0) return [];
  await store.transact(async (tx) => {
    for (const trigger of fired)
      await addTeamJob(tx, { teamId, traceparent }, { kind: 'trigger', keyName, ...trigger });
  });
  return fired.map(({ name }) => name);
}
