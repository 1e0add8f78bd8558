import { admitRetry, requireBudget } from '@codeforge/admission';
import { folderNameOf, routes } from '@codeforge/contract';
import { CodeForgeError, invalidField, type Config } from '@codeforge/runtime';
import {
  deleteSnapshot,
  findCheckpointDiff,
  findDiff,
  findExtraDiff,
  getTask,
  instructTask,
  listSnapshots,
  requireNotOfBacklog,
  retryTask,
  reviewTask,
  workspaceGone,
  type Store,
  type TaskRow,
} from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { taskRef } from './task-endpoints.ts';

const roundUpMb = (mb: number): number => Math.ceil(mb * 100) / 100;

/** Returns the name of one of the task's extra repositories, or undefined for its own. */
function toExtraName(task: TaskRow, name: string | undefined): string | undefined {
  const own = folderNameOf(task.repoUrl);
  if (name === undefined || name === own) return undefined;
  const names = (task.config.extra_repos ?? []).map((extra) => extra.name);
  if (names.includes(name)) return name;
  throw invalidField(
    'repo',
    `must be one of the task's repositories: ${[own, ...names].join(', ')}`,
  );
}

/** While a follow-up runs, the diff stays that of the finished iterations. */
async function findDiffOf(
  { db }: Store,
  task: TaskRow,
  { repo, unfinished }: { repo?: string; unfinished: string },
): Promise<Buffer | undefined> {
  const name = toExtraName(task, repo);
  const showsCheckpoint = unfinished === 'true' && (!task.workerId || task.iteration === 1);
  const kept = showsCheckpoint && (await findCheckpointDiff(db, task.id, name));
  return kept || (name ? findExtraDiff(db, task.id, name) : findDiff(db, task.id));
}

export function followUpEndpoints(store: Store, config: Config): Endpoint[] {
  const { snapshot_hours } = config.upkeep;
  return [
    implement(routes.instructTask, async (input) => {
      await requireBudget(store.db, input.caller.teamId);
      const { id, status, iteration } = await instructTask(
        store,
        taskRef(input),
        input.body.prompt,
      );
      return { status: 200, body: { id, status, iteration } };
    }),

    implement(routes.retryTask, async (input) => {
      const request = await admitRetry(store.db, config, input.caller.teamId, input.body);
      await requireNotOfBacklog(store.db, taskRef(input));
      const { id, status, iteration } = await store.transact((tx) =>
        retryTask(tx, taskRef(input), request),
      );
      return { status: 200, body: { id, status, iteration } };
    }),

    implement(routes.reviewTask, async (input) => {
      await requireBudget(store.db, input.caller.teamId);
      const { id, status } = await reviewTask(store, taskRef(input), input.body);
      return { status: 202, body: { id, status } };
    }),

    implement(routes.getDiff, async (input) => {
      const task = await getTask(store.db, taskRef(input));
      const diff = await findDiffOf(store, task, input.query);
      if (!diff) {
        throw task.changes
          ? workspaceGone()
          : new CodeForgeError('conflict', 'the task has finished no iteration');
      }
      input.response.type('text/x-diff; charset=utf-8').send(diff);
      return undefined;
    }),

    implement(routes.listWorkspaces, async ({ caller, query }) => {
      const { rows, totalCount, totalMb } = await listSnapshots(store.db, caller.teamId, query);
      const workspaces = rows.map(({ taskId, sizeMb, createdAt, status }) => ({
        task_id: taskId,
        size_mb: roundUpMb(sizeMb),
        created_at: createdAt.toISOString(),
        expires_at: new Date(createdAt.getTime() + snapshot_hours * 3_600_000).toISOString(),
        task_status: status,
      }));
      return {
        status: 200,
        body: { workspaces, total_size_mb: roundUpMb(totalMb), total_count: totalCount },
      };
    }),

    implement(routes.deleteWorkspace, async (input) => {
      await deleteSnapshot(store, taskRef(input));
      return { status: 200, body: { message: 'workspace deleted' } };
    }),
  ];
}
