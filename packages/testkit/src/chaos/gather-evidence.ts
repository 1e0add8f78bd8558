import { Task, WorkflowRun } from '@codeforge/contract';
import { z } from 'zod';
import type { Item } from './item.ts';
import type { Evidence } from './judge.ts';
import { newStreamState, type RetryingClient } from './retrying-client.ts';
import { NOTES_FILE } from './choose-model-turn.ts';

async function findTaskPath(
  client: RetryingClient,
  { kind }: Item,
  path: string,
): Promise<[string, WorkflowRun?]> {
  if (kind !== 'workflow') return [path];
  const run = WorkflowRun.parse(await client.call(path));
  const id = run.steps?.[0]?.task_id;
  if (!id) throw new Error(`its run has no task: ${run.error}`);
  return [`tasks/${id}`, run];
}

/** Collects an item's results from the API and from the forge. */
export async function gatherEvidence(client: RetryingClient, item: Item): Promise<Evidence> {
  const { stream, repo, kind, number, modelRequests, callbacks } = item;
  if (!stream) throw new Error('it was never accepted');
  const [taskPath, run] = await findTaskPath(client, item, stream.path);
  const task = Task.parse(await client.call(taskPath));
  const replayed = (await client.follow(newStreamState(stream.path))).events;
  const diff =
    kind === 'review' || task.status === 'failed' ? '' : await client.call(`${taskPath}/diff`);
  const listed = await client.call(`tasks?repo_url=${encodeURIComponent(repo.cloneUrl)}`);
  return {
    kind,
    number,
    status: (run ?? task).status,
    error: run?.error ?? task.error ?? task.review_error,
    taskCount: z.object({ total: z.int() }).parse(listed).total,
    followed: stream.events,
    replayed,
    taskEvents: run ? (await client.follow(newStreamState(taskPath))).events : replayed,
    modelRequests,
    callbacks,
    addedLines: String(diff).match(/(?<=^\+)item.*/gm) ?? [],
    pulls: repo.pulls.map((pull) => ({
      summaries: pull.summaries.length + (pull.notes === pull.summaries ? 0 : pull.notes.length),
      comments: pull.comments.length,
      lastStatus: pull.statusesOf(pull.headCommit).at(-1),
      notes: repo.read(pull.headCommit, NOTES_FILE).toString(),
    })),
  };
}
