import { NO_USAGE, RequeueCause, Task, WorkflowRun } from '@codeforge/contract';
import { z } from 'zod';
import { waitForEnd } from '../../wait-for.ts';
import { NOTES_FILE } from '../choose-model-turn.ts';
import { Hold } from '../cluster/hold-log.ts';
import type { ChaosContext } from '../context.ts';
import { makesEdits, type Item } from '../item.ts';
import { newStreamState, type RetryingClient } from '../retrying-client.ts';
import type { Evidence } from './evidence.ts';

const Stored = z.object({
  taskCount: z.int(),
  holds: z.array(Hold),
  requeues: z.array(z.object({ cause: RequeueCause.nullable(), atMs: z.number() })),
});

/** Returns no row while one of the tasks has an outbox job to do, such as a callback. */
const selectStored = (column: 'id' | 'repo_url'): string => `
  with own as (select id from tasks where team_id = (select team_id from tasks where id = $2) and ${column} = $1)
  select (select count(*)::int from own) as "taskCount",
    (select coalesce(json_agg(holds order by "fromMs"), '[]') from chaos.holds
      where task_id in (table own)) as holds,
    (select coalesce(json_agg(requeue order by "atMs"), '[]') from (
      select body -> 'data' ->> 'cause' as cause,
        extract(epoch from (body ->> 'ts')::timestamptz) * 1000 as "atMs"
      from events where stream_id in (table own) and body ->> 'event' = 'task_requeued'
    ) requeue) as requeues
  where not exists (select from outbox where due_at is not null and task_id in (table own))`;

async function findTaskId(
  client: RetryingClient,
  { kind }: Item,
  path: string,
): Promise<[string, WorkflowRun?]> {
  if (kind !== 'workflow') return [path.replace('tasks/', '')];
  const run = WorkflowRun.parse(await client.call(path));
  const id = run.steps?.[0]?.task_id;
  if (!id) throw new Error(`its run has no task: ${run.error}`);
  return [id, run];
}

function readForge({ repo, extraRepo }: Item): Pick<Evidence, 'pulls' | 'issues'> {
  return {
    pulls: [...repo.pulls, ...(extraRepo?.pulls ?? [])].map((pull) => ({
      summaries: pull.summaries.length + (pull.notes === pull.summaries ? 0 : pull.notes.length),
      comments: pull.comments.length,
      lastStatus: pull.statusesOf(pull.headCommit).at(-1),
      notes: pull.repo.read(pull.headCommit, NOTES_FILE).toString(),
    })),
    issues: repo.issues.map(({ labels, notes }) => ({ labels, comments: notes.length })),
  };
}

/** Collects an item's results from the API, the database and the forge, once its jobs are done. */
export async function gatherEvidence(
  { cluster, faultLog }: ChaosContext,
  client: RetryingClient,
  item: Item,
): Promise<Evidence> {
  const { stream, kind, number, modelCalls, callbacks, checkpointSeenAtMs } = item;
  if (!stream) throw new Error('it was never accepted');
  const [id, run] = await findTaskId(client, item, stream.path);
  const stored = await waitForEnd('its outbox jobs', async () => {
    const rows = await (item.isRepoShared
      ? cluster.servers.query(selectStored('id'), [id, id])
      : cluster.servers.query(selectStored('repo_url'), [item.repo.cloneUrl, id]));
    return Stored.optional().parse(rows[0]);
  });
  const taskPath = `tasks/${id}`;
  const task = Task.parse(await client.call(taskPath));
  const replayed = (await client.follow(newStreamState(stream.path))).events;
  const hasDiff = makesEdits(kind) && task.status !== 'failed';
  const diff = hasDiff ? await client.call(`${taskPath}/diff`) : '';
  const usage = task.usage ?? NO_USAGE;
  return {
    ...stored,
    ...readForge(item),
    kind,
    number,
    modelCalls,
    callbacks,
    checkpointSeenAtMs,
    faults: faultLog.listFor(item),
    status: (run ?? task).status,
    error: run?.error ?? task.error ?? task.review_error,
    answer: task.result,
    booked: { turns: usage.turns, input: usage.input_tokens, output: usage.output_tokens },
    followed: stream.events,
    replayed,
    taskEvents: run ? (await client.follow(newStreamState(taskPath))).events : replayed,
    addedLines: String(diff).match(/(?<=^\+)item.*/gm) ?? [],
  };
}
