import type { Client } from '@codeforge/contract/client';
import { CodeForgeError } from '@codeforge/runtime/basics';

const FULL_ID_CHARACTERS = 36;
const MAX_SEARCHED = 200;

export function shortId(id: string): string {
  return id.slice(0, 8);
}

async function complete(
  given: string,
  kind: string,
  list: () => Promise<{ id: string }[]>,
): Promise<string> {
  const start = given.trim().toLowerCase();
  if (start.length === FULL_ID_CHARACTERS) return start;
  if (start.length < 4)
    throw new CodeForgeError('invalid_input', `give at least four characters of the ${kind}'s id`);
  const [match, other] = (await list()).filter(({ id }) => id.startsWith(start));
  if (match && !other) return match.id;
  const problem = other
    ? `more than one ${kind} begins`
    : `none of the newest ${MAX_SEARCHED} ${kind}s begins`;
  throw new CodeForgeError('not_found', `${problem} with "${start}"; give the whole id`);
}

/** Resolves a task's id. For a recent task, a prefix of the id is enough. */
export async function resolveTaskId(client: Client, given: string): Promise<{ taskID: string }> {
  const query = { limit: MAX_SEARCHED, total: 'false' } as const;
  return {
    taskID: await complete(given, 'task', async () => (await client.listTasks({ query })).tasks),
  };
}

export async function resolveRunId(client: Client, given: string): Promise<{ runID: string }> {
  const query = { limit: MAX_SEARCHED };
  return {
    runID: await complete(given, 'run', async () => (await client.listRuns({ query })).runs),
  };
}
