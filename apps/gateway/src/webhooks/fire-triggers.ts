import { repoIdentity, type TriggerDefinition } from '@codeforge/contract';
import type { Activity } from '@codeforge/forge';
import { addTeamJob, listTriggers, type Store } from '@codeforge/store';
import type { Destination } from './take-event.ts';

/** Neither forge tells two repositories, or two labels, apart by case. */
const fold = (name: string): string => repoIdentity(name).toLowerCase();

function admits(wanted: string[] | undefined, given: string[]): boolean {
  return !wanted?.length || given.some((name) => wanted.map(fold).includes(fold(name)));
}

function matches(
  { event, repositories, labels }: TriggerDefinition,
  repoUrl: string,
  activity: Activity,
): boolean {
  return (
    event === activity.kind && admits(repositories, [repoUrl]) && admits(labels, activity.labels)
  );
}

/** Gives the names of the triggers that match. Who caused the event is for a worker to ask the forge. */
export async function takeActivities(
  store: Store,
  { teamId, repoUrl, keyName, traceparent }: Destination,
  activities: Activity[],
): Promise<string[]> {
  const fired = (await listTriggers(store.db, teamId)).flatMap(({ name, definition }) => {
    const activity = activities.find((each) => matches(definition, repoUrl, each));
    // One edit may assign several people, and we may be any of them.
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
